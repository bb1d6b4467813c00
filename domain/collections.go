package domain

import "slices"

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// without returns list less the items that match. It never changes list, since situations share their slices.
func without[T any](list []T, match func(T) bool) []T {
	if !slices.ContainsFunc(list, match) {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), match)
}

// orEmpty makes a list that reads as [] in JSON, never as null.
func orEmpty[T any](list []T) []T { return append([]T{}, list...) }

func addCount[K comparable](counts map[K]int, key K, n int) {
	counts[key] += n
	if counts[key] == 0 {
		delete(counts, key)
	}
}

func setMember[K comparable](set map[K]bool, key K, member bool) {
	if member {
		set[key] = true
	} else {
		delete(set, key)
	}
}

// put sets a key, making the map first if it is nil.
func put[K comparable, V any](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

func all[T any](list []T, match func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !match(item) })
}

func oneIf(on bool) int {
	if on {
		return 1
	}
	return 0
}
