package table

import (
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
)

// The limits on any file. Real exports compress about 10 to 1, so the ratio refuses a zip bomb long before the size
// would.
const (
	MaxUnpackedBytes = 8 << 30
	MaxPackingRatio  = 200
	MaxLineBytes     = 1 << 20
	MaxWorkbookBytes = 128 << 20
	MaxSheetBytes    = 1 << 30

	ratioAppliesFrom = 16 << 20
)

// ErrTooLarge is wrapped by every refusal of a file for its size.
var ErrTooLarge = errors.New("too large")

func checkUnpacked(unpacked, packed, limit int64) error {
	if unpacked > limit {
		return fmt.Errorf("%w: it unpacks to more than %d GiB; split it by period", ErrTooLarge, limit>>30)
	}
	if unpacked > ratioAppliesFrom && unpacked > packed*MaxPackingRatio {
		return fmt.Errorf("%w: it unpacks to more than %d times its size; if it is a real table, give it as plain CSV",
			ErrTooLarge, MaxPackingRatio)
	}
	return nil
}

type counter struct {
	r     io.Reader
	bytes int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.bytes += int64(n)
	return n, err
}

type limiter struct {
	r      io.Reader
	packed *counter
	bytes  int64
}

func (l *limiter) Read(p []byte) (int, error) {
	n, err := l.r.Read(p)
	l.bytes += int64(n)
	if tooLarge := checkUnpacked(l.bytes, l.packed.bytes, MaxUnpackedBytes); tooLarge != nil {
		return 0, tooLarge
	}
	return n, explainDamage(err)
}

// explainDamage puts a failure to unpack in plain words, and leaves any other error as it is.
func explainDamage(err error) error {
	var corrupt flate.CorruptInputError
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, gzip.ErrHeader) ||
		errors.As(err, &corrupt) {
		return fmt.Errorf("the file is cut short or damaged (%w): copy or export it again", err)
	}
	return err
}
