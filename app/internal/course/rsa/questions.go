package rsa

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

const (
	encryptWords = "encrypt, encipher, encode, chiffrer, chiffrez, crypter, coder, encrypt the message, chiffrer le message, chiffrez le message"
	decryptWords = "decrypt, decipher, decode, déchiffrer, déchiffrez, décrypter, décoder, decrypt the message, decrypt the ciphertext, " +
		"déchiffrer le message, déchiffrez le message"
	publicKey = "public key, clé publique, clef publique"
	keyWords  = "rsa, private key, secret key, clé privée, clef privée, clé secrète," + publicKey
	// The other words change nothing to what is asked.
	otherWords = "key, clé, clef, message, plaintext, ciphertext, encryption, decryption, chiffrement, déchiffrement, cryptosystem, " +
		"private exponent, public exponent, decryption exponent, exposant privé, exposant public, exposant de déchiffrement, φ, phi"
)

var incomplete = text.T{
	EN: "For RSA, give $p$ and $q$ (or $n$), then $e$, and at most one message: “RSA p = 61, q = 53, e = 17, encrypt 65”.",
	FR: "Pour RSA, donnez $p$ et $q$ (ou $n$), puis $e$, et au plus un message : « RSA p = 61, q = 53, e = 17, chiffrer 65 ».",
}

var questions = []question.Form{{
	Example: text.T{EN: "RSA p = 61, q = 53, e = 17, encrypt 65", FR: "RSA p = 61, q = 53, e = 17, chiffrer 65"},
	Words:   []string{keyWords, encryptWords, decryptWords, otherWords},
	Read:    readQuestion,
}}

func readQuestion(q *question.Question) *question.Answer {
	named := func(letters ...string) *question.Tree {
		for _, letter := range letters {
			if value := q.Named(letter); value != nil {
				return value
			}
		}
		return nil
	}
	given := map[string]*question.Tree{"p": named("p"), "q": named("q"), "n": named("n", "N"), "e": named("e")}
	if !q.Says(keyWords+","+encryptWords+","+decryptWords) && (given["p"] == nil || given["e"] == nil) {
		return nil
	}
	if given["c"] = q.After(decryptWords); given["c"] == nil {
		given["c"] = named("c", "C")
	}
	if given["x"] = q.After(encryptWords); given["x"] == nil {
		given["x"] = named("x", "m", "M")
	}
	rest := q.Values()
	switch hasKey := given["n"] != nil || given["e"] != nil; { // the public key may be a pair (n, e)
	case hasKey || len(rest) == 0:
	case rest[0].Op == "call" && strings.Contains(rest[0].Name, "publi") && len(rest[0].Args) == 2:
		given["n"], given["e"], rest = rest[0].Args[0], rest[0].Args[1], rest[1:]
	case q.Says(publicKey) && len(rest) == 2:
		given["n"], given["e"], rest = rest[0], rest[1], nil
	}
	// What is left may only name what the lesson finds anyway, as in "find n, φ(n) and d".
	isOther := func(t *question.Tree) bool {
		if t.Op == "call" && (t.Name == "φ" || t.Name == "phi") && len(t.Args) == 1 {
			t = t.Args[0]
		}
		return (t.Op != "letter" || !strings.Contains("pqndcxm", t.Name)) && (given["n"] == nil || !question.Same(t, given["n"]))
	}
	if given["e"] == nil || given["n"] == nil && (given["p"] == nil || given["q"] == nil) || slices.ContainsFunc(rest, isOther) {
		return question.Cannot(incomplete)
	}
	var data []*f.Node
	answer := &question.Answer{}
	for _, key := range []string{"p", "q", "n", "e", "x", "c"} {
		if given[key] != nil {
			data = append(data, f.New(key+` = #1`, question.Formula(given[key])))
			answer.With(key, given[key])
		}
	}
	answer.Reading = f.Say(text.T{EN: "RSA with $#1$", FR: "RSA avec $#1$"}, f.Join(",", data...))
	return answer
}
