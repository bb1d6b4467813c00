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
	"strings"
	gosync "sync"
	"time"

	"github.com/labstack/echo/v4"
)

// contentTypes is ours because the system's table differs from machine to machine.
var contentTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8",
	".txt": "text/plain; charset=utf-8", ".json": "application/json", ".webmanifest": "application/manifest+json",
	".svg": "image/svg+xml", ".png": "image/png",
}

// serveApp gives each of the app's files a route. Their names are stable, so browsers must always revalidate.
func serveApp(e *echo.Echo, files fs.FS) {
	_ = fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error { // Embedded files cannot fail to be read.
		if err != nil || entry.IsDir() {
			return err
		}
		handler := fileHandler(files, name)
		e.Match(reads, "/"+name, handler)
		if name == "index.html" {
			e.Match(reads, "/", handler)
		}
		return nil
	})
}

type appFile struct {
	plain, zipped []byte
	tag           string
}

func fileHandler(files fs.FS, name string) echo.HandlerFunc {
	load := gosync.OnceValue(func() appFile {
		plain, _ := fs.ReadFile(files, name)
		var zipped bytes.Buffer
		w, _ := gzip.NewWriterLevel(&zipped, gzip.BestCompression)
		_, _ = w.Write(plain) // A buffer takes everything.
		_ = w.Close()
		return appFile{plain, zipped.Bytes(), fmt.Sprintf(`W/"%.12x"`, sha256.Sum256(plain))}
	})
	return func(c echo.Context) error {
		file, h := load(), c.Response().Header()
		maps.Copy(h, appHeaders)
		h.Set("Content-Type", contentTypes[path.Ext(name)])
		h.Set("Cache-Control", "no-cache")
		h.Set("ETag", file.tag)
		h.Set("Vary", "Accept-Encoding")
		content := file.plain
		if len(file.zipped) < len(content) && strings.Contains(c.Request().Header.Get("Accept-Encoding"), "gzip") {
			content = file.zipped
			h.Set("Content-Encoding", "gzip")
		}
		http.ServeContent(c.Response(), c.Request(), name, time.Time{}, bytes.NewReader(content))
		return nil
	}
}
