// Package nemsis writes a unit's response as a NEMSIS 3.5.1 EMSDataSet: a draft for the ePCR to finish.
//
//	nemsis.go     the response's times and codes
//	form.go       the short form's answers that have an element
//	narrative.go  the rest of them, as text
//	outline.go    the order of the elements, and building the XML
package nemsis
