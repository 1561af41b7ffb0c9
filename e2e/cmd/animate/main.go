// Command animate records a run of an already built site as a GIF. It makes the README's picture.
//
//	go run ./e2e/cmd/animate -out docs/run.gif 'euclid.html#a=931&b=513&mode=lecture'
package main

import (
	"bytes"
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"ardoise/e2e/internal/browser"
)

var (
	dist = flag.String("dist", "dist", "the built site's `folder`")
	out  = flag.String("out", "docs/run.gif", "the `file` to write")
)

const width, height = 960, 540

// A step's motion is stopped and shot at even times, so the film does not depend on the machine's speed.
const (
	motionTime, frameTime = 1200, 100 // milliseconds
	restTime, endTime     = 900, 3000
)

func main() {
	if flag.Parse(); flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: animate [flags] link")
		os.Exit(2)
	}
	if !browser.RunTool(record) {
		os.Exit(1)
	}
}

func record(t browser.T) {
	must := func(err error) {
		if err != nil {
			t.Fatalf("%v", err)
		}
	}
	server := browser.Serve(*dist)
	t.Cleanup(server.Stop)
	chromium, err := browser.Launch()
	must(err)
	t.Cleanup(chromium.Close)
	scratch, err := os.MkdirTemp("", "ardoise-film-")
	must(err)
	t.Cleanup(func() { must(os.RemoveAll(scratch)) })
	p := chromium.NewPage(t, server.URL, browser.Size(width, height), browser.Script(
		`const play = Element.prototype.animate;
		Element.prototype.animate = function (...given) { const motion = play.apply(this, given); motion.pause(); return motion }`))

	var frames []image.Image
	var times []int
	shoot := func(milliseconds int) {
		file := filepath.Join(scratch, "frame.png")
		p.Screenshot(file)
		content, err := os.ReadFile(file)
		must(err)
		frame, err := png.Decode(bytes.NewReader(content))
		must(err)
		frames, times = append(frames, frame), append(times, milliseconds)
	}
	p.Open(flag.Arg(0))
	shoot(2 * restTime)
	for step := range p.Int(`+document.querySelector("main").dataset.steps`) {
		p.Press("ArrowRight")
		p.WaitAttr("main", "data-step", fmt.Sprint(step+1))
		for at := 0; at <= motionTime; at += frameTime {
			p.Eval(fmt.Sprintf(`document.getAnimations().forEach(motion => { motion.currentTime = %d })`, at))
			shoot(frameTime)
		}
		times[len(times)-1] = restTime
	}
	times[len(times)-1] = endTime

	var file bytes.Buffer
	must(gif.EncodeAll(&file, film(frames, times)))
	must(os.WriteFile(*out, file.Bytes(), 0o644))
}

// film keeps, of each frame, only the pixels that differ from the one before.
func film(frames []image.Image, milliseconds []int) *gif.GIF {
	colours, film := append(commonColours(frames[len(frames)-1], 255), color.Transparent), &gif.GIF{}
	var before *image.Paletted
	for i, frame := range frames {
		whole := image.NewPaletted(frame.Bounds(), colours)
		draw.Draw(whole, whole.Rect, frame, image.Point{}, draw.Src)
		changes := &image.Paletted{Pix: slices.Clone(whole.Pix), Stride: whole.Stride, Rect: whole.Rect, Palette: colours}
		for j := 0; before != nil && j < len(whole.Pix); j++ {
			if whole.Pix[j] == before.Pix[j] {
				changes.Pix[j] = uint8(len(colours) - 1)
			}
		}
		film.Image, film.Delay, before = append(film.Image, changes), append(film.Delay, milliseconds[i]/10), whole
	}
	return film
}

// commonColours returns up to n colours of a picture, the most used first. Close shades count as one.
func commonColours(picture image.Image, n int) (colours color.Palette) {
	uses, round := map[color.RGBA]int{}, func(channel uint32) uint8 { return uint8(channel>>12) * 17 }
	for y := range height {
		for x := range width {
			r, g, b, _ := picture.At(x, y).RGBA()
			uses[color.RGBA{round(r), round(g), round(b), 255}]++
		}
	}
	sorted := slices.SortedFunc(maps.Keys(uses), func(a, b color.RGBA) int { return uses[b] - uses[a] })
	for _, c := range sorted[:min(n, len(sorted))] {
		colours = append(colours, c)
	}
	return colours
}
