package domain

import (
	"iter"
	"slices"
)

// digest hashes a name with FNV-1a, and then mixes the bits. A collision costs only a needless recall.
func (n subjectName) digest() uint64 {
	const prime = 1099511628211
	h := (14695981039346656037 ^ uint64(n.of)) * prime
	for i := range len(n.id) {
		h = (h ^ uint64(n.id[i])) * prime
	}
	h = (h ^ h>>32) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

// catalogue finds the volumes that hold a name, using eight bytes for each name. A digest's low bits choose a bucket.
// Each entry there is a digest with its low bits replaced by a volume's id.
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
