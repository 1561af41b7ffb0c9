package e2e

import (
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

// loadProgress presses the button, and answers its file chooser with a file.
func loadProgress(p *browser.Page, content string) {
	p.Eval(`document.querySelector(".progress-file input").addEventListener("click", event => {
		event.preventDefault();
		const choice = new DataTransfer();
		choice.items.add(new File([` + browser.Quote(content) + `], "progress.json"));
		event.target.files = choice.files;
		event.target.dispatchEvent(new Event("change", {bubbles: true}));
	}, {once: true})`)
	p.Click(`[data-action="load-progress"]`)
}

func TestProgressGoesToAnotherDeviceAsAFile(t *testing.T) {
	const finished, begun = "division.html#a=17&b=5&mode=practice", "euclid.html#a=87&b=24&mode=practice"
	phone := browser.Open(t, finished)
	answerCells(phone, "quotient=3 remainder=2")
	phone.WaitText(".record", "1 exercise finished")
	goTo(phone, begun)
	answerCells(phone, "q:1=3 r:2=14")
	name, file := phone.Download(`[data-action="save-progress"]`)
	if name != "ardoise-progress.json" {
		t.Errorf("the file is named %s", name)
	}

	laptop := browser.Open(t, begun)
	loadProgress(laptop, string(file))
	laptop.WaitText(".progress-file", "The file is loaded")
	laptop.WaitAttr(practiceCell("r:2"), "data-verdict", "wrong")
	stored := laptop.String(practiceStore)

	for _, c := range [][2]string{
		{string(file[:len(file)/2]), "holds no progress"},
		{strings.Replace(string(file), `"version":1`, `"version":2`, 1), "later version"},
		{"<b>notes</b>", "holds no progress"},
		{string(file), "The file is loaded"},
	} {
		loadProgress(laptop, c[0])
		laptop.WaitText(".progress-file", c[1])
		if now := laptop.String(practiceStore); now != stored || laptop.Value(practiceCell("r:2")) != "14" {
			t.Errorf("loading %.40q changed the progress to %s", c[0], now)
		}
	}
	goTo(laptop, finished)
	laptop.WaitText(".record", "1 exercise finished")
}
