// Package pdf draws text in any of the embedded scripts on US Letter pages.
// Lengths are in points, from the top left corner of the page.
//
//	document.go            pages, and writing the file
//	printable.go, wrap.go  cleaning text, and breaking it into lines
//	line.go, direction.go  a line's glyphs, and their order from left to right
//	draw.go, picture.go    drawing a line, or an image
//	fonts.go               the embedded fonts
package pdf
