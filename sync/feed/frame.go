package feed

import (
	"bytes"
	"compress/flate"
	"sync"
)

// Frame is one JSON message for a socket: its parts, joined. Many frames share a part.
type Frame []*Part

// Part is a run of text that is made, and compressed, once and only if it is wanted.
type Part struct {
	// Text gives the text.
	Text func() []byte
	// Deflated gives it as DEFLATE blocks that stand alone and end on a flush, so those of several parts can be joined.
	Deflated func() []byte
}

func newPart(render func() []byte) *Part {
	p := &Part{Text: sync.OnceValue(render)}
	p.Deflated = sync.OnceValue(func() []byte { return deflate(p.Text()) })
	return p
}

// FrameOf is a frame of one part.
func FrameOf(text []byte) Frame { return Frame{newPart(func() []byte { return text })} }

const closingText = "}}"

var closing = FrameOf([]byte(closingText))[0]

// deflaters holds two compressors, made when first needed. Each takes a megabyte, and a sync.Pool would make dozens
// when thousands of phones reconnect.
var deflaters = func() chan *flate.Writer {
	places := make(chan *flate.Writer, 2)
	for range cap(places) {
		places <- nil
	}
	return places
}()

func deflate(text []byte) []byte {
	var out bytes.Buffer
	w := <-deflaters
	if w == nil {
		w, _ = flate.NewWriter(nil, flate.BestSpeed) // It fails only for a level that does not exist.
	}
	w.Reset(&out)
	// Writing to memory cannot fail.
	_, _ = w.Write(text)
	_ = w.Flush()
	deflaters <- w
	return out.Bytes()
}
