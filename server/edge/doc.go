// Package edge is what stands between the network and the routes: listening, certificates, named proxies and the
// counting behind each limit. It knows nothing of what is served.
//
//	listen.go                         opening the ports that the flags ask for
//	serve.go, redirect.go             serving them, and shutting down
//	certificate_*.go                  certificates, from files or by ACME
//	proxy.go, address.go              trusted proxies, and a client's address
//	limits.go                         the limits and their defaults
//	connections.go, pool.go, rate.go  counting connections, shares and events against them
package edge
