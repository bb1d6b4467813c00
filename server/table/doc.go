// Package table reads tables as people save them: delimited text or a workbook, packed or not, in the usual
// encodings. A file is judged by its content, never by its name, and text is streamed.
//
//	source.go, limits.go    unpacking a file, within limits
//	lines.go, delimited.go  lines of text, and their cells
//	workbook.go             the rows of an .xlsx sheet
//	reader.go, header.go    finding the header, and streaming the rows below it
//	column.go               finding a column by its synonyms
//	text.go, number.go      a cell as text, or as a number
//	stamp*.go               a cell as a date or a time
package table
