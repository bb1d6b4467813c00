package edge

import (
	"crypto/tls"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"net/http"
	"os"
	gosync "sync"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Certificates is where HTTPS gets its certificate: CertificateFiles, or Automatic.
type Certificates interface {
	// Expires is when the first certificate in use runs out, and zero while one is missing.
	Expires() time.Time
	config() *tls.Config
	// withChallenges wraps the plain HTTP port's handler, to answer an ACME authority's challenges.
	withChallenges(http.Handler) http.Handler
}

// CertificateFiles serves a PEM certificate and key, and takes up a renewed pair at the next handshake.
type CertificateFiles struct {
	certFile, keyFile string

	mu      gosync.Mutex
	current *tls.Certificate
	checked [2]os.FileInfo
	// unreadable makes every handshake try the files again, since a change of owner does not show in checked.
	unreadable bool
}

// LoadCertificateFiles fails unless the files hold a certificate and its key.
func LoadCertificateFiles(certFile, keyFile string) (*CertificateFiles, error) {
	f := &CertificateFiles{certFile: certFile, keyFile: keyFile}
	f.changed()
	return f, f.load()
}

func (f *CertificateFiles) load() error {
	pair, err := loadPair(f.certFile, f.keyFile)
	if err != nil {
		return fmt.Errorf("%s and %s should be a PEM certificate chain and its unencrypted key: %w",
			f.certFile, f.keyFile, err)
	}
	f.current = &pair
	if expires := pair.Leaf.NotAfter; time.Now().After(expires) {
		slog.Error("the certificate has expired, and phones will refuse it", "file", f.certFile, "expired", expires)
	} else {
		slog.Info("certificate loaded", "file", f.certFile, "expires", expires)
	}
	return nil
}

// changed costs two calls to stat, which is nothing beside a handshake.
func (f *CertificateFiles) changed() (changed bool) {
	for i, name := range []string{f.certFile, f.keyFile} {
		now, _ := os.Stat(name) // A missing file is one more state, which load reports.
		changed = changed || !sameVersion(f.checked[i], now)
		f.checked[i] = now
	}
	return changed
}

func sameVersion(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.ModTime().Equal(b.ModTime()) && a.Size() == b.Size() && a.Mode() == b.Mode()
}

func (f *CertificateFiles) latest() *tls.Certificate {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.changed() || f.unreadable {
		err := f.load()
		if err != nil && !f.unreadable {
			slog.Error("the certificate's files have changed and cannot be used, so the last good pair is still served",
				"error", err)
		}
		f.unreadable = errors.Is(err, fs.ErrPermission)
	}
	return f.current
}

// Expires is that of the pair being served.
func (f *CertificateFiles) Expires() time.Time { return f.latest().Leaf.NotAfter }

func (f *CertificateFiles) config() *tls.Config {
	return &tls.Config{
		MinVersion:     tls.VersionTLS12,
		GetCertificate: func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return f.latest(), nil },
	}
}

func (*CertificateFiles) withChallenges(next http.Handler) http.Handler { return next }

// loadPair also reads files that Notepad or PowerShell saved, with a byte-order mark or as UTF-16.
func loadPair(certFile, keyFile string) (tls.Certificate, error) {
	var texts [2][]byte
	for i, path := range []string{certFile, keyFile} {
		saved, err := os.ReadFile(path)
		if err == nil {
			texts[i], _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), saved)
		}
		if err != nil {
			return tls.Certificate{}, err
		}
	}
	return tls.X509KeyPair(texts[0], texts[1])
}
