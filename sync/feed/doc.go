// Package feed keeps the committed state, and gives each viewer the part that it may see, as JSON.
//
//	feed.go          Publish, and the chain of commits that readers follow
//	item.go          one published view, its audience, and a change to it
//	catalog.go       the current items, by section and by topic
//	snapshot.go      a viewer's whole state
//	subscription.go  one viewer following the commits
//	broadcast.go     many viewers following them on one goroutine; delivery.go routes each change
//	role_group.go    changes for a whole role, batched and paced
//	state.go         JSON; frame.go shares and compresses its parts
package feed
