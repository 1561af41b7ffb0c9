package e2e

import (
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

// spyOnWorkers keeps the page's last worker in labWorker.
const spyOnWorkers = `Worker = class extends Worker { constructor(url) { super(url); globalThis.labWorker = this; } }`

func waitLabResult(p *browser.Page, name, value string) {
	p.WaitAttr(`[data-result="`+name+`"]`, "data-value", value)
	p.WaitAttr("main", "data-state", "ready")
}

func TestLabCountsFollowTheInput(t *testing.T) {
	p := browser.Open(t, "counts.html#n=100")
	waitLabResult(p, "worst", "10")
	waitLabResult(p, "mean", "114/25")
	p.Click("[name=method][value=centred]")
	waitLabResult(p, "tau", "41/10")
	p.Back()
	waitLabResult(p, "tau", "26/5")

	for _, typed := range []string{"10001", "1,5"} {
		p.Type("[name=n]", typed)
		p.WaitAttr("main", "data-state", "error")
		p.WaitFor("#remark-n [role=alert]")
		if p.Value("[name=n]") != typed || p.Count("[data-result]") > 0 {
			t.Errorf("%s is lost, or has a result", typed)
		}
	}
	p.Type("[name=n]", "10^3")
	waitLabResult(p, "tau", "182/25")

	for _, keys := range []string{"method=lehmer", "view=nowhere"} {
		p.Eval("location.hash = " + browser.Quote(keys))
		p.WaitAttr("main", "data-state", "error")
		p.WaitFor("[role=alert]")
		p.Click("[name=" + strings.Split(keys, "=")[0] + "]")
		waitLabResult(p, "worst", "10")
	}
}

func TestLabMapOpensAPair(t *testing.T) {
	p := browser.Open(t, "counts.html#n=9&method=centred")
	p.Click("[data-map] .plot") // the middle of the picture
	p.WaitEqual("location.pathname.split('/').pop() + location.hash", "euclid.html#a=5&b=5&method=centred")

	p.Eval("location.href = 'counts.html#n=100'")
	waitLabResult(p, "worst", "10")
	// (55, 89) alone has the brightest colour; the canvas counts from the top.
	p.WaitEqual("document.querySelector('canvas').getContext('2d').getImageData(54, 11, 1, 1).data.join()", "253,231,37,255")
	p.Eval("document.querySelector('[data-map] .plot').focus()")
	p.WaitText("[data-map] .readout", "(55, 89)")
	p.Press("Shift+ArrowLeft", "ArrowUp")
	p.WaitText("[data-map] .readout", "(45, 90)")
	p.Press("Enter")
	waitLabResult(p, "gcd", "45")
}

func TestLabChartsReadAndExport(t *testing.T) {
	p := browser.Open(t, "counts.html#n=100", browser.Size(360, 740))
	p.Eval("document.querySelector('#figure-means .plot').focus()")
	p.Press("End")
	p.WaitText("#figure-means .readout", "4.56")
	p.Click("#figure-means [data-action=table]")
	p.WaitText("#figure-means tbody tr:last-child", "5.2")
	if name, csv := p.Download("#figure-means [data-export=csv]"); name != "counts-means.csv" || !strings.Contains(string(csv), "\r\n100,4.56,5.2,") {
		t.Errorf("%s holds %s", name, csv)
	}
	if name, svg := p.Download("#figure-map [data-export=svg]"); name != "counts-map.svg" || !strings.Contains(string(svg), "(55, 89)") {
		t.Errorf("%s does not mark the worst pair", name)
	}
	for _, link := range []string{"#n=100&view=worst", "#view=guess&pairs=55/89", "costs.html#view=bounds", "#view=recurrences"} {
		p.Eval("location.href = " + browser.Quote(link))
		p.WaitFor("[data-state=ready] [data-view=" + strings.Split(strings.Split(link, "view=")[1], "&")[0] + "]")
		if p.Bool("document.documentElement.scrollWidth > innerWidth") {
			t.Errorf("%s scrolls sideways", link)
		}
	}
}

// The values past n = 1,000 are PARI/GP's.
func TestLabLongWorkStopsAndGivesWay(t *testing.T) {
	p := browser.Open(t, "counts.html#view=means", browser.Script(spyOnWorkers))
	// The button is pressed as soon as it is there, however fast the machine.
	p.Eval(`new MutationObserver((_, observer) => {
		const stop = document.querySelector("[data-state=working] [data-action=work]");
		if (stop) observer.disconnect(), stop.click();
	}).observe(document.body, {subtree: true, childList: true})`)
	p.Type("[name=n]", "10000")
	p.WaitText(".status", "Stopped")
	if p.Count("[data-result]") > 0 {
		t.Error("work that was stopped has a result")
	}
	p.Click("[data-action=work]")
	p.WaitFor(".status progress")
	p.Type("[name=n]", "2000")
	waitLabResult(p, "tau", "198/25")
	if !p.Bool("Boolean(globalThis.labWorker)") || p.Count("[role=alert]") > 0 {
		t.Error("the worker did not do the work")
	}
	p.Type("[name=n]", "10000")
	waitLabResult(p, "tau", "2303/250")
	waitLabResult(p, "mean", "41683/5000")
	waitLabResult(p, "worst", "19")
}

func TestLabOutlivesItsWorker(t *testing.T) {
	p := browser.Open(t, "counts.html", browser.Script(`const real = Worker; globalThis.allowWorkers = () => { Worker = real; };
		Worker = function () { throw new DOMException("refused", "SecurityError"); }`))
	p.Type("[name=n]", "2000")
	p.WaitText(".trouble[role=alert]", "background computation")
	waitLabResult(p, "tau", "198/25")

	p.Eval("allowWorkers(); " + spyOnWorkers + "; 0")
	p.Click("[data-action=retry]")
	p.WaitGone(".trouble")
	// This worker dies on its first request.
	p.Eval(`Worker.prototype.postMessage = function () { setTimeout(() => this.dispatchEvent(new ErrorEvent("error"))); }; 0`)
	p.Type("[name=n]", "3000")
	p.WaitFor(".trouble[role=alert]")
	waitLabResult(p, "tau", "821/100")
	if got := p.Value("[name=n]"); got != "3000" {
		t.Errorf("the field holds %q", got)
	}
}

func TestLabRace(t *testing.T) {
	p := browser.Open(t, "counts.html#view=guess&pairs=87/24")
	p.Type("[name=a]", "55")
	p.Type("[name=b]", "89")
	p.Press("Enter")
	p.Wait("location.hash.includes('pairs=87/24;55/89')")
	p.WaitText(".track [role=status]", "Classic: 10; centred: 6")
	p.WaitText(".scores tbody tr", "★ 10")
}

func TestLabCosts(t *testing.T) {
	p := browser.Open(t, "costs.html#view=karatsuba&n=16&cutoff=1")
	p.WaitText("#figure-karatsuba-products .legend", "exponent 1.58")
	p.Result("crossover")
	if _, csv := p.Download("#figure-karatsuba-time [data-export=csv]"); strings.Count(string(csv), "\r\n") != 5 || strings.Contains(string(csv), ",,") {
		t.Errorf("the times are %s", csv)
	}

	p.Click("[name=view][value=bounds]")
	waitLabResult(p, "holds", "true")
	p.Eval("document.querySelector('[type=range][data-arg=n0]').focus()")
	p.Press("ArrowLeft")
	waitLabResult(p, "holds", "false")
	p.Select("[name=f]", "affine")
	waitLabResult(p, "holds", "true")

	p.Click("[name=view][value=recurrences]")
	waitLabResult(p, "u", "665")
	p.Eval("document.querySelector('[name=step]').focus()")
	p.Press("Home", "ArrowRight", "ArrowRight")
	p.Wait("document.querySelectorAll('.levels tbody tr').length === 2")
	p.Click("[name=recurrence][value=sum]")
	waitLabResult(p, "u", "29")
}

func TestLabWorksInTheSingleFile(t *testing.T) {
	p := browser.Open(t, "ardoise.html#page=counts&n=2000", browser.Site(folderURL(browser.Dist(t))), browser.Script(spyOnWorkers))
	waitLabResult(p, "tau", "198/25")
	if !p.Bool("Boolean(globalThis.labWorker)") || p.Count("[role=alert]") > 0 {
		t.Error("the worker did not do the work")
	}
}
