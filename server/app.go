package server

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"path"
	"slices"
	"strings"
	gosync "sync"
	"sync/atomic"
	"time"

	"github.com/labstack/echo/v4"
)

// contentTypes is ours because the system's table differs from machine to machine.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8",
	".txt": "text/plain; charset=utf-8", ".json": "application/json", ".webmanifest": "application/manifest+json",
	".svg": "image/svg+xml", ".png": "image/png",
}

const pageFile, workerFile = "index.html", "sw.js"

// app serves the app's files. Their names are stable, so browsers must always revalidate.
type app struct {
	files fs.FS
	names []string
	// edition has each file under the policy in force, prepared when it is first asked for.
	edition atomic.Pointer[map[string]func() appFile]
}

type appFile struct {
	plain, zipped []byte
	header        http.Header
}

func newApp(files fs.FS, imageSource string) *app {
	a := &app{files: files}
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error { // Embedded files cannot fail to be read.
		if err == nil && !entry.IsDir() {
			a.names = append(a.names, name)
		}
		return err
	})
	a.allowImagesFrom(imageSource)
	return a
}

func (a *app) addRoutes(e *echo.Echo) {
	e.Match(reads, "/", a.handler(pageFile))
	for _, name := range a.names {
		e.Match(reads, "/"+name, a.handler(name))
	}
}

func (a *app) allowImagesFrom(source string) {
	edition := map[string]func() appFile{}
	for _, name := range a.names {
		edition[name] = gosync.OnceValue(func() appFile { return a.prepare(name, source) })
	}
	a.edition.Store(&edition)
}

// prepare has a new image source reach installed apps, which keep the page with its policy. A browser installs
// again only when the worker's text changes, and then fetches afresh only the files whose tag has changed.
func (a *app) prepare(name, imageSource string) appFile {
	plain, _ := fs.ReadFile(a.files, name)
	if name == workerFile && imageSource != "" {
		plain = fmt.Appendf(plain, "\n// Images: %s\n", imageSource)
	}
	tagged := plain
	if name == pageFile {
		tagged = slices.Concat(plain, []byte(imageSource))
	}
	h := appHeaders(imageSource)
	h.Set("Content-Type", contentTypes[path.Ext(name)])
	h.Set("Cache-Control", "no-cache")
	h.Set("ETag", fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(tagged)))
	h.Set("Vary", "Accept-Encoding")
	return appFile{plain, zip(plain), h}
}

func zip(plain []byte) []byte {
	var zipped bytes.Buffer
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression)
	_, _ = w.Write(plain) // A buffer takes everything.
	_ = w.Close()
	return zipped.Bytes()
}

func (a *app) handler(name string) echo.HandlerFunc {
	return func(c echo.Context) error {
		file, h := (*a.edition.Load())[name](), c.Response().Header()
		maps.Copy(h, file.header)
		content := file.plain
		if len(file.zipped) < len(content) && strings.Contains(c.Request().Header.Get("Accept-Encoding"), "gzip") {
			content = file.zipped
			h.Set("Content-Encoding", "gzip")
		}
		http.ServeContent(c.Response(), c.Request(), name, time.Time{}, bytes.NewReader(content))
		return nil
	}
}
