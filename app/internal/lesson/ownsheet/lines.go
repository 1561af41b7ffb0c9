package ownsheet

import (
	"strings"
	"unicode"
)

// split returns the questions of a pasted sheet, without their numbers. There is one to a line, or one to each LaTeX \item.
func split(pasted string) (questions []string) {
	var lines []string
	for line := range strings.Lines(pasted) {
		if line = strings.TrimSpace(line); !strings.HasPrefix(line, "%") {
			lines = append(lines, line)
		}
	}
	body := listMarks.Replace(strings.Join(lines, "\n"))
	before, items, _ := strings.Cut(body, `\item`)
	for _, line := range append(strings.Split(before, "\n"), strings.Split(items, `\item`)...) {
		if line = withoutNumber(strings.TrimSpace(line)); line != "" {
			questions = append(questions, line)
		}
	}
	return questions
}

var listMarks = strings.NewReplacer(`\begin{enumerate}`, "", `\end{enumerate}`, "", `\begin{itemize}`, "", `\end{itemize}`, "")

// withoutNumber takes away what numbers a question: "3.", "b)", "(iv)", "Exercice 2 :", a bullet, or the [label] of an \item.
func withoutNumber(line string) string {
	line = strings.TrimLeft(line, "•◦▪ ")
	for _, word := range []string{"exercice", "exercise", "question"} {
		if len(line) > len(word) && strings.EqualFold(line[:len(word)], word) {
			if number := strings.TrimLeft(line[len(word):], " \u00a0"); number != "" && unicode.IsDigit(rune(number[0])) {
				return withoutNumber(strings.TrimLeft(strings.TrimLeft(number, "0123456789"), " \u00a0\u202f.:)–—"))
			}
		}
	}
	end := strings.IndexFunc(line, unicode.IsSpace)
	if end < 0 {
		end = len(line)
	}
	mark, rest := line[:end], strings.TrimSpace(line[end:])
	label := strings.Trim(mark, "([.)]°")
	isLabel := len(label) == 1 && unicode.IsLetter(rune(label[0])) || len(label) <= 4 && strings.Trim(label, "ivx") == "" ||
		len(label) <= 3 && strings.Trim(label, "0123456789") == ""
	// In "(3) × 5", the number is part of the question.
	continues := rest != "" && strings.ContainsRune("×*÷/+^=≡∧∨", []rune(rest)[0])
	if label == "" || !isLabel || continues || !strings.ContainsAny(mark[len(mark)-1:], ".)]") {
		return line
	}
	return withoutNumber(rest)
}
