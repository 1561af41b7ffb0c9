package html

import (
	"strconv"
	"strings"

	"rsc.io/qr/coding"

	m "ardoise/app/internal/notation/markup"
)

// QRCode returns the QR code of a text, as SVG; ok is false if no code holds it.
// It calls the library's encoder directly, whose front end would link in image/png.
func QRCode(content string) (svg *m.Node, ok bool) {
	const quietZone = 4
	data := coding.String(content)
	version := coding.Version(coding.MinVersion)
	for data.Bits(version) > 8*version.DataBytes(coding.L) {
		if version++; version > coding.MaxVersion {
			return nil, false
		}
	}
	plan, err := coding.NewPlan(version, coding.L, 0)
	if err != nil {
		return nil, false
	}
	code, err := plan.Encode(data)
	if err != nil {
		return nil, false
	}
	var modules strings.Builder
	for y := range code.Size {
		for x := range code.Size {
			if code.Black(x, y) {
				modules.WriteString("M" + strconv.Itoa(x) + " " + strconv.Itoa(y) + "h1v1h-1z")
			}
		}
	}
	side := float64(code.Size + 2*quietZone)
	return m.El("svg.qr", m.El("path").Set("d", modules.String())).
		Set("viewBox", numbers(-quietZone, -quietZone, side, side)).Set("role", "img").Freeze(), true
}
