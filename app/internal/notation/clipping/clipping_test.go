package clipping

import "testing"

func TestText(t *testing.T) {
	for html, want := range map[string]string{
		`<meta charset='utf-8'><span style="font: 16px &quot;A>B&quot;">14</span><sup style="color: red">200</sup>`:                                 "14²⁰⁰",
		"<html><head><title>t</title><style>p > a {}</style></head><body>\n<!--StartFragment-->15<SUP>&minus;1</SUP> mod&nbsp;26<!--EndFragment-->": "15⁻¹ mod\u00a026",
		`3<sup>3<sup>3</sup></sup>`: "3^(3³)",
		`2<sup>3</sup>3`:            "2³3",
		`2<sup><i>n</i>+1</sup> &#x2212; F<sub>10</sub> &unknown;`:        "2^(n+1) − F₁₀ &unknown;",
		`1729<sup class="reference"><a href="#n">[2]</a></sup>`:           "1729",
		`2<span style="font-size:0.6em;vertical-align: super;">64</span>`: "2⁶⁴",
		`<p>x<sup>2</sup> ≡ 1</p><p>x ≡ 2</p>`:                            "x² ≡ 1\nx ≡ 2",
		`<table><tr><td>2<sup>2</sup></td><td>3</td></tr></table>`:        "2²\t3",

		"<math>\n<msup>\n<mi>X</mi>\n<mn>2</mn>\n</msup>\n<mo>+</mo><mn>3</mn><mi>X</mi></math>":                   "X² + 3X",
		`<math><mfrac><mn>1</mn><mn>2</mn></mfrac><mi>X</mi><mo>−</mo><mfrac><mn>47</mn><mn>2</mn></mfrac></math>`: "(1/2)X − 47/2",
		`<math><mn>1</mn><mfrac><mn>1</mn><mn>2</mn></mfrac></math>`:                                               "1 1/2",
		`<math><mfrac><mrow><mi>X</mi><mo>+</mo><mn>1</mn></mrow><mrow><mn>2</mn><mi>X</mi></mrow></mfrac></math>`: "(X + 1)/(2X)",
		`<math><msup><mrow><mo>(</mo><mi>X</mi><mo>+</mo><mn>2</mn><mo>)</mo></mrow><mn>3</mn></msup></math>`:      "(X + 2)³",
		`<math><mi>gcd</mi><mfenced><mn>84</mn><mn>60</mn></mfenced><msqrt><mn>2</mn></msqrt></math>`:              "gcd(84, 60)sqrt(2)",
		`<math><mn>7</mn><mphantom><mn>0</mn></mphantom></math>`:                                                   "7",
		`<img alt="{\displaystyle 2^{64}}" src="f.svg">`:                                                           `{\displaystyle 2^{64}}`,
		`<span aria-hidden="true"><span>14</span><span class="msupsub"><span>200</span>&#8203;</span></span>`:      "14²⁰⁰",
		`<math><semantics><msup><mn>14</mn><mn>200</mn></msup><annotation>14^{200}</annotation></semantics></math>` + // KaTeX and Wikipedia
			`<span aria-hidden="true">14200</span><img alt="{\displaystyle 14^{200}}">`: "14²⁰⁰",
	} {
		if got, ok := Text(html); !ok || got != want {
			t.Errorf("%s: got %q, %v, want %q", html, got, ok, want)
		}
	}
}

func TestPlainHTMLLeavesTheClipboardsOwnText(t *testing.T) {
	for _, html := range []string{"", "<b>84</b>, 60", "<table><tr><td>2</td></tr></table>", "<", "<sup", "</p>", "the 50<sup>th</sup>"} {
		if got, ok := Text(html); ok {
			t.Errorf("%q: got %q", html, got)
		}
	}
}
