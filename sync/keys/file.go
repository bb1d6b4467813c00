package keys

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// file is version 1 until the first rotation, so that a program that knows nothing of rotation refuses rotated keys.
type file struct {
	Version int      `json:"version"`
	Secret  secret   `json:"secret"`
	Later   []secret `json:"later,omitempty"`
	Retired int      `json:"retired,omitempty"`
}

// Save writes the keys where only their owner can read them. It never replaces a file.
func (k *Keys) Save(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	content := file{min(len(k.secrets), 2), k.secrets[0], k.secrets[1:], k.retired}
	if err := errors.Join(json.NewEncoder(f).Encode(content), f.Sync(), f.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

// Load reads a keys file.
func Load(path string) (*Keys, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder; name the keys file itself", path)
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	k, err := parse(content)
	if err != nil {
		return nil, fmt.Errorf("%s is not a keys file that this version can read: %w", path, err)
	}
	return k, nil
}

// parse never quotes the file in an error, which could put a secret in a log.
func parse(saved []byte) (*Keys, error) {
	var f file
	// An editor may have saved the copy with a byte-order mark, or as UTF-16.
	content, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), saved)
	if err == nil {
		err = json.Unmarshal(content, &f)
	}
	k := &Keys{append([]secret{f.Secret}, f.Later...), f.Retired}
	switch syntax, broken := errors.AsType[*json.SyntaxError](err); {
	case len(bytes.TrimSpace(content)) == 0:
		return nil, errors.New("it is empty")
	case broken:
		return nil, fmt.Errorf("it is not JSON, at byte %d; the copy must be whole, with nothing added", syntax.Offset)
	case f.Version > 2:
		return nil, errors.New("a later version wrote it")
	case err != nil || f.Version != min(len(k.secrets), 2) || !k.whole():
		return nil, errors.New("a value in it is missing or has been changed")
	}
	return k, nil
}

func (k *Keys) whole() bool {
	wrongLength := func(s secret) bool { return len(s) != secretBytes }
	return k.retired >= 0 && k.retired < len(k.secrets) && !slices.ContainsFunc(k.secrets, wrongLength)
}
