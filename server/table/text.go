package table

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// decode turns UTF-16, with or without its mark, into UTF-8. Other bytes pass through for toUTF8 to judge.
func decode(in io.Reader, head []byte) io.Reader {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}), zeros[1] > len(head)/4:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM).NewDecoder().Reader(in)
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}), zeros[0] > len(head)/4:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM).NewDecoder().Reader(in)
	}
	return in
}

// toUTF8 reads each byte that is not UTF-8 as Windows-1252, so a file edited on two systems still reads. Western text
// never has four such bytes in a row: that is another code page, which is marked as unreadable rather than guessed.
func toUTF8(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	var out strings.Builder
	for run := 0; s != ""; {
		r, size := utf8.DecodeRuneInString(s)
		run += size
		if s[0] < utf8.RuneSelf {
			run = 0
		}
		if r == utf8.RuneError && size == 1 && run < 4 {
			r = charmap.Windows1252.DecodeByte(s[0])
		}
		out.WriteRune(r)
		s = s[size:]
	}
	return out.String()
}

// Garbled reports whether a cell was in an encoding that could not be read.
func Garbled(cell string) bool { return strings.ContainsRune(cell, utf8.RuneError) }

// Tidy gives a cell one spelling: composed UTF-8, single spaces, and nothing invisible.
func Tidy(cell string) string {
	if isPlain(cell) {
		return strings.TrimSpace(cell)
	}
	visible := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' {
			return -1
		}
		return r
	}, toUTF8(cell))
	return norm.NFC.String(strings.Join(strings.Fields(visible), " "))
}

func isPlain(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' || s[i] == ' ' && i > 0 && s[i-1] == ' ' {
			return false
		}
	}
	return true
}

var blankWords = []string{"", "null", "na", "n/a", "#n/a", "nan", "nat", "none", "(null)", "<null>", `\n`, "-", "--"}

// MeansBlank reports whether a cell is what databases and people write in place of a value.
func MeansBlank(cell string) bool {
	for _, word := range blankWords {
		if len(word) == len(cell) && strings.EqualFold(word, cell) {
			return true
		}
	}
	return false
}

// Key reduces a name to its letters and digits in lower case, so that case, spacing and punctuation do not matter.
func Key(name string) string {
	if !isPlain(name) {
		name = width.Fold.String(Tidy(name))
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}
