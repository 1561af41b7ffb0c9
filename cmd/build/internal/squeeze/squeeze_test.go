package squeeze

import (
	"bytes"
	"compress/gzip"
	"math/rand/v2"
	"os"
	"testing"
)

func TestReadsBack(t *testing.T) {
	noise := make([]byte, 2*blockSize)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise) // It never fails.
	for name, content := range map[string][]byte{
		"nothing": nil, "one byte": {7}, "zeros": make([]byte, 3*blockSize+1), "noise": noise,
		"copies at the window's edge": bytes.Repeat(noise[:window], 5),
		"copies just beyond it":       bytes.Repeat(noise[:window+1], 5),
	} {
		if gzipped, err := Gzip(content); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if check(gzipped, append(content, 0)) == nil {
			t.Errorf("%s: another content passes the check", name)
		}
	}
}

func TestBeatsTheStandardLibraryOnAProgram(t *testing.T) {
	program, err := os.ReadFile(os.Args[0])
	if err != nil {
		t.Fatal(err)
	}
	program = program[:1<<20]
	var standard bytes.Buffer
	w, _ := gzip.NewWriterLevel(&standard, gzip.BestCompression)
	if _, err := w.Write(program); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	if ours, err := Gzip(program); err != nil || len(ours) >= standard.Len() {
		t.Errorf("%d bytes against %d: %v", len(ours), standard.Len(), err)
	}
}
