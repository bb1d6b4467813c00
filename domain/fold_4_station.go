package domain

// station is a station's reports of its crews, of which only the latest counts.
type station struct{ history }

func (*station) phase() phase          { return foldCalls }
func (*station) refold(*State, change) {}
