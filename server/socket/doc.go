// Package socket serves the WebSockets of live viewers: who may open one, for how long, and how frames reach it. An
// idle socket costs one goroutine, which reads. Goroutines for writing exist only while there is something to send.
//
//	hub.go     all open sockets, and their heartbeats
//	client.go  one socket, from its handshake to its close
//	read.go    the hello, and other frames from the viewer
//	write.go   each socket's queue, and the goroutines that flush it
//	frame.go   the bytes of a data frame
//	limits.go  limits, and the reasons for closing
package socket
