// Package desk is the dispatcher's rules: whom to send, where to post, and when to find more units.
// Each is a pure function of the plan and the facts. It advises; people dispatch.
//
//	board.go, queue.go                all of the advice at one instant, and the order of pending calls
//	question.go, advice.go, offer.go  whom to send to one call, and who may go as well
//	pool.go, crews.go, pair.go        the units that can go, and the crews to staff them
//	posting.go, cover.go              where the available units should stand
//	transfer.go                       transfers between facilities
//	callback.go, surge.go, aid.go     finding more units, and lending ours
//	checks.go                         units whose status should be checked
//	fleet_map.go                      positions, and driving times
package desk
