package measure

import "context"

type Shift struct{}

func (b *Bench) shift(ctx context.Context, r *Result) error { return nil }
