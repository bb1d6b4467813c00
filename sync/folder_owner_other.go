//go:build !unix

package sync

// inheritOwner has nothing to do where a file takes its folder's permissions.
func inheritOwner(_, _ string) error { return nil }
