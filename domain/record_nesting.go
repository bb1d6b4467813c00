package domain

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// MaxNesting is how deep the arrays and objects of a record, or of any other JSON from outside, may go.
const MaxNesting = 64

// TooDeep reports whether JSON is nested beyond MaxNesting. It reads once, and builds nothing.
func TooDeep(text []byte) bool {
	return mayExceed(text, MaxNesting) && seekDepth(text, 0, 0, MaxNesting+1) >= 0
}

// FoldDeep makes a batch, {"records": […]}, safe to decode when a record in it is too deep. What lies below the limit
// becomes one string in an array, so nothing is lost and that record is still TooDeep.
func FoldDeep(batch []byte) []byte {
	const limit = MaxNesting + 2
	if !mayExceed(batch, limit) {
		return batch
	}
	var folded []byte
	done := 0
	for open := seekDepth(batch, 0, 0, limit+1); open >= 0; open = seekDepth(batch, done, limit, limit+1) {
		closing := seekDepth(batch, open, 0, 0)
		if closing < 0 {
			break
		}
		quoted, _ := json.Marshal(string(batch[open : closing+1])) // Any string can be written.
		folded = append(folded, batch[done:open]...)
		folded = fmt.Appendf(folded, "[%s]", quoted)
		done = closing + 1
	}
	if folded == nil {
		return batch
	}
	return append(folded, batch[done:]...)
}

func mayExceed(text []byte, limit int) bool {
	return bytes.Count(text, []byte("{"))+bytes.Count(text, []byte("[")) > limit
}

// seekDepth scans JSON from an offset, where the nesting is depth. It returns the offset of the first bracket after
// which the nesting is want, or -1.
func seekDepth(text []byte, from, depth, want int) int {
	for i := from; i < len(text); i++ {
		switch text[i] {
		case '"':
			i = endOfString(text, i)
			continue
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		default:
			continue
		}
		if depth == want {
			return i
		}
	}
	return -1
}

func endOfString(text []byte, quote int) int {
	i := quote + 1
	for ; i < len(text) && text[i] != '"'; i++ {
		if text[i] == '\\' {
			i++
		}
	}
	return i
}
