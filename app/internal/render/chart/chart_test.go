package chart

import (
	"bytes"
	"encoding/base64"
	"encoding/csv"
	"encoding/xml"
	"image/color"
	"image/png"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/notation/text"
)

const hostile = `<b>&"a,b"`

func sample() *Curves {
	return &Curves{
		Heading: Heading{Lang: text.FR, Title: hostile, X: Axis{Label: "n", Log: true}, Y: Axis{Label: "temps", Log: true, Seconds: true}},
		Xs:      []float64{1, 10, 100},
		Series: []Series{
			{Name: hostile, Pen: 1, Y: []float64{1e-6, 0.5e-3, 2}, Low: []float64{1e-6, 0.4e-3, 1}, High: []float64{2e-6, 0.6e-3, 3}},
			{Name: "short", Style: Stairs, Pen: 2, Y: []float64{math.NaN(), 0.25}},
		},
	}
}

// difference is the map of |x − y|, with one more above the diagonal.
func difference() *Heat {
	rows := [][]uint8{{0, 1, 2}, {2, 0, 1}, {3, 2, 0}}
	return &Heat{
		Heading: Heading{Lang: text.EN, X: Axis{Label: "m"}, Y: Axis{Label: "n"}},
		Side:    3, Most: 3, Row: func(y int) []uint8 { return rows[y-1] }, Ringed: [][2]int{{1, 3}},
	}
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		axis Axis
		v    float64
		want string
	}{
		{Axis{}, 0, "0"}, {Axis{}, 32951280099, "32\u202f951\u202f280\u202f099"}, {Axis{}, 4.56, "4,56"}, {Axis{}, 2.0 / 3, "0,6667"},
		{Axis{}, 1200.04, "1200"}, {Axis{}, 1e20, "10²⁰"}, {Axis{}, 2.5e-7, "2,5×10⁻⁷"}, {Axis{}, math.NaN(), "–"},
		{Axis{Seconds: true}, 1e-4, "100\u00a0µs"}, {Axis{Seconds: true}, 0.01234, "12,3\u00a0ms"}, {Axis{Seconds: true}, 0.99999, "1\u00a0s"},
	} {
		if got := c.axis.Format(c.v, text.FR); got != c.want {
			t.Errorf("%v is written %q, want %q", c.v, got, c.want)
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		scale scale
		want  []float64
	}{
		{Axis{}.scale(0, 7, 0, 200), []float64{0, 2, 4, 6}},
		{Axis{}.scale(1, 2, 0, 600), []float64{1, 2}},
		{Axis{Log: true}.scale(1, 20, 0, 600), []float64{1, 2, 5, 10, 20}},
		{Axis{Log: true}.scale(5, 2e6, 0, 200), []float64{100, 1e4, 1e6}},
	} {
		if got := c.scale.ticks(50); !slices.Equal(got, c.want) || math.Signbit(got[0]) {
			t.Errorf("ticks %v, want %v", got, c.want)
		}
	}
}

func TestTheCursorFindsWhatItPointsAt(t *testing.T) {
	for _, p := range []Plot{sample(), difference()} {
		l := p.Lay(400)
		for i := range p.Extent().I + 1 {
			_, x, _ := p.Point(l, Cursor{I: i})
			if got := p.Nearest(l, x+3, l.Height); got != (Cursor{I: i}) {
				t.Errorf("%T: column %d is found at %v", p, i, got)
			}
		}
		if got := p.Nearest(l, 1e4, -50); got != p.Extent() {
			t.Errorf("%T: the top right corner is %v", p, got)
		}
	}
	_, _, reading := sample().Point(sample().Lay(400), Cursor{I: 1})
	if got := strings.ReplaceAll(reading[1].Note, "\u00a0", " "); got != "500 µs (400 µs – 600 µs)" {
		t.Errorf("the cursor reads %q", got)
	}
}

func TestCSV(t *testing.T) {
	name := hostile + " (s)"
	for p, want := range map[Plot][][]string{
		sample(): {
			{"n", name, name + ", premier quartile", name + ", troisième quartile", "short (s)"},
			{"1", "1e-06", "1e-06", "2e-06", ""}, {"10", "0.0005", "0.0004", "0.0006", "0.25"}, {"100", "2", "1", "3", ""},
		},
		difference(): {{`n \ m`, "1", "2", "3"}, {"1", "0", "1", "2"}, {"2", "2", "0", "1"}, {"3", "3", "2", "0"}},
	} {
		if got, err := csv.NewReader(strings.NewReader(p.CSV())).ReadAll(); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
}

type file struct {
	XMLName xml.Name `xml:"http://www.w3.org/2000/svg svg"`
	Title   string   `xml:"title"`
	Image   struct {
		Href string `xml:"href,attr"`
	} `xml:"g>image"`
}

func parse(t *testing.T, p Plot) (svg file) {
	t.Helper()
	if err := xml.Unmarshal([]byte(File(p)), &svg); err != nil {
		t.Fatal(err)
	}
	return svg
}

func TestAFileKeepsTextAsText(t *testing.T) {
	if got := parse(t, sample()).Title; got != hostile {
		t.Errorf("the title is %q", got)
	}
}

func TestAMapsFileAndCanvasHaveItsCells(t *testing.T) {
	heat := difference()
	data, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(parse(t, heat).Image.Href, "data:image/png;base64,"))
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	pixels, cell := heat.Pixels(), picture.Bounds().Dx()/3
	if got := pixels[:4]; !bytes.Equal(got, []byte{253, 231, 37, 255}) {
		t.Errorf("(1, 3) has the most, and is at the top left, but that is %v", got)
	}
	for i := range 9 {
		want := color.RGBA{pixels[4*i], pixels[4*i+1], pixels[4*i+2], 255}
		if got := color.RGBAModel.Convert(picture.At(i%3*cell+cell/2, i/3*cell+cell/2)); got != want {
			t.Errorf("cell %d is %v in the file and %v on the canvas", i, got, want)
		}
	}
}

func TestCountsOfTwoDigits(t *testing.T) {
	if got := string(appendCounts([]byte("1"), []uint8{9, 10, 0, 99})); got != "1,9,10,0,99" {
		t.Errorf("the row is %s", got)
	}
}

func TestADenseLineKeepsItsSpikes(t *testing.T) {
	points := make([][2]float64, 10_000)
	for i := range points {
		points[i] = [2]float64{float64(i) / 100, 50}
	}
	points[4321][1] = 7
	if p := string(outline(points)); !strings.Contains(p, "43.2 7.0") || strings.Count(p, "L") > 200 {
		t.Errorf("the outline is %s", p)
	}
}
