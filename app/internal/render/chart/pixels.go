package chart

import (
	"encoding/base64"
	"encoding/binary"
	"hash/adler32"
	"hash/crc32"

	m "ardoise/app/internal/notation/markup"
)

// Pixels returns the map as Side × Side pixels of red, green, blue and alpha, from the top left.
func (h *Heat) Pixels() []byte {
	var palette [256]uint32
	for count := range h.Most + 1 {
		rgb := h.colour(count)
		palette[count] = binary.LittleEndian.Uint32([]byte{rgb[0], rgb[1], rgb[2], 255})
	}
	pixels := make([]byte, 4*h.Side*h.Side)
	for y := 1; y <= h.Side; y++ {
		line := pixels[4*h.Side*(h.Side-y):]
		for x, count := range h.Row(y) {
			binary.LittleEndian.PutUint32(line[4*x:], palette[count])
		}
	}
	return pixels
}

// image returns the cells for a file. A million rectangles would not open, so they are a bitmap.
func (h *Heat) image(l Layout) *m.Node {
	left, top, width, height := l.Area()
	return m.El("image").Set("x", number(left)).Set("y", number(top)).Set("width", number(width)).Set("height", number(height)).
		Set("image-rendering", "optimizeSpeed").Set("style", "image-rendering:pixelated").
		Set("xlink:href", "data:image/png;base64,"+base64.StdEncoding.EncodeToString(h.png()))
}

// png writes the map with a palette and no compression, which spares the module an
// encoder. Small maps are enlarged, since some viewers blur what they enlarge.
func (h *Heat) png() []byte {
	zoom := max(1, 600/h.Side)
	side := zoom * h.Side
	var palette []byte
	for count := range h.Most + 1 {
		rgb := h.colour(count)
		palette = append(palette, rgb[:]...)
	}
	// A zlib stream with one stored block for each line, and an empty one to end.
	stream, sum := append(make([]byte, 0, side*(side+6)+11), 0x78, 0x01), adler32.New()
	line := make([]byte, 1+side) // its first byte says that it is not filtered
	for y := h.Side; y >= 1; y-- {
		for x, count := range h.Row(y) {
			for k := range zoom {
				line[1+x*zoom+k] = count
			}
		}
		for range zoom {
			stream = binary.LittleEndian.AppendUint16(append(stream, 0), uint16(len(line)))
			stream = append(binary.LittleEndian.AppendUint16(stream, ^uint16(len(line))), line...)
			_, _ = sum.Write(line)
		}
	}
	stream = sum.Sum(append(stream, 1, 0, 0, 0xff, 0xff))

	size := binary.BigEndian.AppendUint32(nil, uint32(side))
	const depth, paletted = 8, 3
	file := appendChunk([]byte("\x89PNG\r\n\x1a\n"), "IHDR", append(append(size, size...), depth, paletted, 0, 0, 0))
	return appendChunk(appendChunk(appendChunk(file, "PLTE", palette), "IDAT", stream), "IEND", nil)
}

func appendChunk(file []byte, name string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, name...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}
