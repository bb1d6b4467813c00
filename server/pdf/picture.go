package pdf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"image"
	"image/draw"
	"image/png"

	"codeberg.org/go-pdf/fpdf"
)

// Picture draws img in gray, as large as fits the box without distortion, at the box's top left.
func (d *Document) Picture(x, y, width, height float64, img image.Image) {
	// fpdf reads only some kinds of PNG; opaque 8-bit gray is one of them.
	flat := image.NewGray(img.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, img, flat.Rect.Min, draw.Over)
	var file bytes.Buffer
	if err := png.Encode(&file, flat); err != nil {
		d.out.SetError(err)
		return
	}
	name, options := fmt.Sprintf("%x", sha256.Sum256(file.Bytes())), fpdf.ImageOptions{ImageType: "PNG"}
	d.out.RegisterImageOptionsReader(name, options, &file)
	across, down := float64(flat.Rect.Dx()), float64(flat.Rect.Dy())
	scale := min(width/across, height/down)
	d.out.ImageOptions(name, x, y, across*scale, down*scale, false, options, 0, "")
}
