// Package roster reads an agency's lists: units, hospitals, stations, run cards, people and notices' recipients. A list
// is small and everything depends on it, so one bad row fails the whole file.
//
//	list.go, choice.go  what the lists share: columns, ids, positions and fixed choices
//	the other files     one list each, named for it
package roster
