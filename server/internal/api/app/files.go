package app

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

// contentTypes replaces the system's table, which differs from machine to machine.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8",
	".txt": "text/plain; charset=utf-8", ".json": "application/json", ".webmanifest": "application/manifest+json",
	".svg": "image/svg+xml", ".png": "image/png",
}

const pageFile, workerFile = "index.html", "sw.js"

// fileServer serves the app's files. Their names are the same in every version, so browsers must always revalidate.
type fileServer struct {
	files fs.FS
	names []string
	// prepared has each file for the present image source. A file is compressed when it is first asked for.
	prepared atomic.Pointer[map[string]func() appFile]
}

type appFile struct {
	plain, zipped []byte
	header        http.Header
}

func newFileServer(files fs.FS, imageSource string) *fileServer {
	f := &fileServer{files: files}
	// Embedded files cannot fail to be read.
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			f.names = append(f.names, name)
		}
		return err
	})
	f.setImageSource(imageSource)
	return f
}

// FileHandlers gives the handler of each of the app's files, by its path from the root.
func (h *Handlers) FileHandlers() map[string]echo.HandlerFunc {
	handlers := map[string]echo.HandlerFunc{"/": h.files.handler(pageFile)}
	for _, name := range h.files.names {
		handlers["/"+name] = h.files.handler(name)
	}
	return handlers
}

func (f *fileServer) setImageSource(source string) {
	prepared := map[string]func() appFile{}
	for _, name := range f.names {
		prepared[name] = gosync.OnceValue(func() appFile { return f.prepare(name, source) })
	}
	f.prepared.Store(&prepared)
}

// prepare makes a file ready to send. An installed app caches the page with its security policy, so a new image source
// must reach it: the source is added to the worker's text, which makes a browser install again, and to the page's ETag,
// which makes it fetch the page.
func (f *fileServer) prepare(name, imageSource string) appFile {
	plain, _ := fs.ReadFile(f.files, name)
	if name == workerFile && imageSource != "" {
		plain = fmt.Appendf(plain, "\n// Images: %s\n", imageSource)
	}
	tagged := plain
	if name == pageFile {
		tagged = slices.Concat(plain, []byte(imageSource))
	}
	header := appHeaders(imageSource)
	header.Set("Content-Type", contentTypes[path.Ext(name)])
	header.Set("Cache-Control", "no-cache")
	header.Set("ETag", fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(tagged)))
	header.Set("Vary", "Accept-Encoding")
	return appFile{plain, compress(plain), header}
}

func compress(plain []byte) []byte {
	var zipped bytes.Buffer
	w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression)
	_, _ = w.Write(plain) // Writing to a buffer cannot fail.
	_ = w.Close()
	return zipped.Bytes()
}

func (f *fileServer) handler(name string) echo.HandlerFunc {
	return func(c echo.Context) error {
		file := (*f.prepared.Load())[name]()
		header := c.Response().Header()
		maps.Copy(header, file.header)
		content := file.plain
		if len(file.zipped) < len(content) && strings.Contains(c.Request().Header.Get("Accept-Encoding"), "gzip") {
			content = file.zipped
			header.Set("Content-Encoding", "gzip")
		}
		http.ServeContent(c.Response(), c.Request(), name, time.Time{}, bytes.NewReader(content))
		return nil
	}
}

// appHeaders go with the app's files. imageSource is the one other place that images may come from, or "".
func appHeaders(imageSource string) http.Header {
	images := strings.TrimSpace("img-src 'self' data: blob: " + imageSource)
	return http.Header{
		"Content-Security-Policy": {"default-src 'self'; " + images + "; media-src 'self' blob:; object-src 'none'; " +
			"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"},
		"Permissions-Policy":           {"camera=(self), geolocation=(self), microphone=(), payment=(), usb=()"},
		"Cross-Origin-Opener-Policy":   {"same-origin"},
		"Cross-Origin-Resource-Policy": {"same-origin"},
		"X-Frame-Options":              {"DENY"},
	}
}
