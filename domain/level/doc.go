// Package level works out the surge level from a plan and the fleet's figures. It reads no clock:
// the caller says what time it is, and calls Judge whenever the figures change and at each NextTimer.
//
//	engine.go                the level in force, its moves and its timers
//	measures.go, trigger.go  the figures, and the plan's conditions on them
//	officer.go               an officer's holds, reviews and confirmations
//	explain.go               the level's reasons, in words
//	clock_jump.go            moving the timers when the clock jumps
package level
