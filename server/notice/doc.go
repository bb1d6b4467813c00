// Package notice sends notices outside the app: by mail, text, webhook and Web Push.
//
// A commit writes a notice in its own transaction. A worker turns each notice into deliveries, one for each address,
// and tries each until it arrives or is too old. Nothing here reads patient text, so none can leave this way.
//
//	queue.go, clock.go                        opening and closing, and the time that the queue uses
//	hook.go                                   queueing notices within a commit
//	compose_*.go                              the notices of the level and of the dispatch desk
//	banner.go, audience.go                    a push's words, and who gets it
//	bulletin*.go                              what lists and webhooks are sent
//	digest.go                                 merging changes of level that come close together
//	worker.go, fanout*.go                     the goroutine that turns notices into deliveries
//	delivery.go, lane.go, send.go             a delivery's row, its queue in memory, and one try at it
//	mail.go, gateway.go, webhook.go, push.go  the channels; http.go has what the last three share
//	settings*.go, address.go                  the channels' settings, and checks of addresses
//	lists.go, subscription.go                 distribution lists, and browsers' subscriptions
//	history.go, test_message.go               what an admin can see, retry and test
package notice
