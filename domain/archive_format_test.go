package domain

import (
	"strings"
	"testing"
)

func TestACheckpointOfAnotherFormatIsRefused(t *testing.T) {
	checkpoint, err := encode(storedState{Seq: 5})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Reopen(nil, checkpoint, nil); err == nil || !strings.Contains(err.Error(), "another version") {
		t.Errorf("got %v", err)
	}
}
