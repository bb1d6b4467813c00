// Package cad is the live link from a dispatch system. It turns that system's messages into ordinary records, whose
// ids come from their content, so that a message can be delivered any number of times and in any order.
//
//	link.go, status.go              receiving a delivery, and the link's counters
//	folder*.go                      taking deliveries from a watched folder
//	document*.go                    reading JSON or XML into one kind of tree
//	node.go, path.go, messages.go   finding messages and values in that tree
//	mapping*.go, codes.go           the file that says how one CAD writes its messages
//	convert*.go                     turning messages into records, and reporting what cannot be used
//	record.go, order.go, recent.go  a record's id, and the order of records of one instant
package cad
