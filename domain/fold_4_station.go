package domain

type station struct{ history }

func (*station) phase() phase          { return foldPlaces }
func (*station) refold(*State, change) {}
