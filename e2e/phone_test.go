package e2e

import (
	"testing"

	"ardoise/e2e/internal/browser"
)

// answerShows holds if nothing covers the first result.
const answerShows = `(() => {
	const answer = document.querySelector(".results li"), box = answer.getBoundingClientRect();
	return answer.contains(document.elementFromPoint(box.left + 8, box.top + box.height / 2));
})()`

func TestAPhoneShowsTheAnswerAtOnce(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Size(360, 740), browser.ReducedMotion())
	for _, link := range []string{"bezout.html#lang=fr", "matrix.html#a=931&b=513", "crt.html#lang=fr"} {
		goTo(p, link)
		p.Wait(answerShows)
		p.Wait(workingSize + " >= 16")
	}
	// From the foot of a long solution, going back to the problem brings the board into view.
	goTo(p, "euclid.html#a=F(60)&b=F(59)")
	p.Eval(`document.querySelector(".work [data-current]").scrollIntoView({block: "center"})`)
	p.Click("[data-arg=first]")
	atStep(p, 0)
	p.Wait(`document.querySelector(".stage").getBoundingClientRect().top >= 0`)
}
