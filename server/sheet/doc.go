// Package sheet lays out a patient's short form as a PDF to leave at the hospital.
//
//	sheet.go                             what is printed, and the order of its sections
//	patient.go, vitals.go, transport.go  the sections
//	answers.go, signature.go             reading the form's JSON, and the signature's image
//	pages.go, row.go                     laying rows out on pages
package sheet
