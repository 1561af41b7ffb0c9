package latex

import "strings"

// symbols gives the command, in a formula, of each character that has one.
var symbols = pairs(`− - × \times · \cdot ⋅ \cdot ÷ \div ± \pm ∓ \mp ∘ \circ ∗ \ast • \bullet ∙ \bullet ∕ / ⁄ /
	√ \surd ∑ \sum ∏ \prod ∞ \infty ′ \prime … \dots ⋯ \cdots ⋮ \vdots ⋱ \ddots
	✓ \checkmark ✗ \times ∎ \blacksquare □ \square ■ \blacksquare ● \bullet ○ \circ ★ \bigstar
	≡ \equiv ≢ \not\equiv ≠ \neq ≤ \leq ≥ \geq ⩽ \leqslant ⩾ \geqslant ≈ \approx ≃ \simeq ≅ \cong ∼ \sim
	≪ \ll ≫ \gg ≔ \mathrel{{:}{=}} ∣ \mid ∤ \nmid ∈ \in ∉ \notin ⊂ \subset ⊆ \subseteq ∩ \cap ∪ \cup
	∅ \varnothing ∖ \setminus ∀ \forall ∃ \exists ∧ \wedge ∨ \vee ⊕ \oplus
	← \leftarrow → \to ↑ \uparrow ↓ \downarrow ↔ \leftrightarrow ↦ \mapsto ↗ \nearrow ↘ \searrow ↩ \hookleftarrow
	⇒ \Rightarrow ⇐ \Leftarrow ⇔ \Leftrightarrow ⟵ \longleftarrow ⟶ \longrightarrow ⟼ \longmapsto
	⟸ \Longleftarrow ⟹ \Longrightarrow ⟺ \Longleftrightarrow
	⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil ⟨ \langle ⟩ \rangle ⟦ [\![ ⟧ ]\!] ‖ \Vert ℓ \ell
	ℤ \mathbb{Z} ℚ \mathbb{Q} ℕ \mathbb{N} ℝ \mathbb{R} ℂ \mathbb{C} 𝔽 \mathbb{F} 𝕂 \mathbb{K} 𝒪 \mathcal{O}
	α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda
	μ \mu ν \nu ξ \xi π \pi ρ \rho σ \sigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi ω \omega
	Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega`)

// mathEscapes are the ASCII characters that mean something else in a formula.
var mathEscapes = pairs(`{ \{ } \} # \# $ \$ % \% & \& _ \_ \ \backslash ^ \wedge ~ \sim | \vert`)

// textEscapes are those that mean something else in a text. Brackets and stars do after \\ or \item.
var textEscapes = pairs(`{ \{ } \} # \# $ \$ % \% & \& _ \_ \ \textbackslash{} ^ \textasciicircum{}
	~ \textasciitilde{} | \textbar{} < \textless{} > \textgreater{} " \textquotedbl{} ' \textquotesingle{}
	[ {[} ] {]} * {*} ’ ' ‘ ‘ “ “ ” ” – – — — … \dots{} € € ` + "` \\textasciigrave{}")

// raised and lowered give the ordinary form of each small character.
var (
	raised  = pairs(`⁰ 0 ¹ 1 ² 2 ³ 3 ⁴ 4 ⁵ 5 ⁶ 6 ⁷ 7 ⁸ 8 ⁹ 9 ⁺ + ⁻ - ᵃ a ᵇ b ᵈ d ᵉ e ⁱ i ʲ j ᵏ k ᵐ m ⁿ n ᵒ o ᵖ p ʳ r ˢ s ᵗ t ˣ x`)
	lowered = pairs(`₀ 0 ₁ 1 ₂ 2 ₃ 3 ₄ 4 ₅ 5 ₆ 6 ₇ 7 ₈ 8 ₉ 9 ₊ + ₋ - ₐ a ᵢ i ⱼ j ₖ k ₘ m ₙ n ₚ p ᵣ r`)
)

// pairs reads characters, each followed by what stands for it.
func pairs(list string) map[rune]string {
	table, fields := map[rune]string{}, strings.Fields(list)
	for i := 0; i < len(fields); i += 2 {
		table[[]rune(fields[i])[0]] = fields[i+1]
	}
	return table
}
