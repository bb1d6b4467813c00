package edge

import gosync "sync"

// Pool is a fixed amount of something, of which no one holder may have more than half. The zero holder stands for many
// clients, such as those behind a proxy, and may have it all.
type Pool[K comparable] struct {
	size int

	mu    gosync.Mutex
	taken int
	held  map[K]int
	// unnamed is what the zero holder has.
	unnamed int
}

// NewPool makes one with nothing taken.
func NewPool[K comparable](size int) *Pool[K] { return &Pool[K]{size: size, held: map[K]int{}} }

// Take never waits: it takes all of n or nothing.
func (p *Pool[K]) Take(holder K, n int) bool {
	var many K
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.taken+n > p.size {
		return false
	}
	if holder == many {
		p.unnamed += n
	} else {
		held := p.held[holder] + n
		if held > (p.size+1)/2 {
			return false
		}
		p.held[holder] = held
	}
	p.taken += n
	return true
}

// Return gives back what Take gave.
func (p *Pool[K]) Return(holder K, n int) {
	var many K
	p.mu.Lock()
	defer p.mu.Unlock()
	p.taken -= n
	if holder == many {
		p.unnamed -= n
	} else if left := p.held[holder] - n; left > 0 {
		p.held[holder] = left
	} else {
		delete(p.held, holder)
	}
}

// Taken is how much is in use.
func (p *Pool[K]) Taken() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.taken
}

// Holders counts the holders that have a part. Each unit that the zero holder has counts as one holder.
func (p *Pool[K]) Holders() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	return len(p.held) + p.unnamed
}
