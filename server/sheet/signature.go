package sheet

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/png"
	"strings"
)

const (
	maxSignatureBytes  = 1 << 20
	maxSignaturePixels = 4_000_000

	signatureTooLarge   = "Left out: the image is too large."
	signatureUnreadable = "Left out: the image is unreadable."
)

// readSignature returns the picture, or a note to print in its place; neither when there is no signature.
func readSignature(dataURL string) (image.Image, string) {
	if dataURL == "" {
		return nil, ""
	}
	if len(dataURL) > maxSignatureBytes {
		return nil, signatureTooLarge
	}
	encoded, isPNG := strings.CutPrefix(dataURL, "data:image/png;base64,")
	file, err := base64.StdEncoding.DecodeString(encoded)
	if !isPNG || err != nil {
		return nil, signatureUnreadable
	}
	// A small file can unpack to gigabytes, so its size is read first.
	size, err := png.DecodeConfig(bytes.NewReader(file))
	if err == nil && int64(size.Width)*int64(size.Height) > maxSignaturePixels {
		return nil, signatureTooLarge
	}
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, signatureUnreadable
	}
	return picture, ""
}
