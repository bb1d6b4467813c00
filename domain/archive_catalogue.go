package domain

import (
	"iter"
	"slices"
)

// digest is FNV-1a with its bits mixed. Two names that share one only cost a needless recall.
func (n name) digest() uint64 {
	const prime = 1099511628211
	h := (14695981039346656037 ^ uint64(n.of)) * prime
	for i := range len(n.id) {
		h = (h ^ uint64(n.id[i])) * prime
	}
	h = (h ^ h>>32) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

// catalogue finds the volumes that hold a name, in eight bytes a name. A digest's low bits choose a
// bucket, whose entries have the volume's id in their place.
type catalogue [][]uint64

const bucketMask, volumeMask = 1<<16 - 1, 1<<28 - 1

func (c *catalogue) add(digests []uint64, volume int64) {
	if *c == nil && len(digests) > 0 {
		*c = make(catalogue, bucketMask+1)
	}
	for _, d := range digests {
		(*c)[d&bucketMask] = append((*c)[d&bucketMask], d&^volumeMask|uint64(volume))
	}
}

// volumes visits those that may hold a name, the latest first.
func (c catalogue) volumes(digest uint64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		if c == nil {
			return
		}
		for _, entry := range slices.Backward(c[digest&bucketMask]) {
			if (entry^digest)&^volumeMask == 0 && !yield(int64(entry&volumeMask)) {
				return
			}
		}
	}
}
