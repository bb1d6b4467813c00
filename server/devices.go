package server

import (
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"
)

func (s *Server) getDevices(c echo.Context) error {
	devices, err := s.accounts.Devices(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"devices": devices})
}

func (s *Server) postRevoke(c echo.Context) error {
	d, err := s.accounts.Revoke(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.audited(c, "revoked device", d.Name+": "+d.Label, echo.Map{})
}

// Browsers name those that they descend from too, so the most particular mark comes first.
var (
	browserMarks = []string{"Edg", "Edge", "SamsungBrowser", "Samsung Internet", "Firefox", "Firefox", "FxiOS", "Firefox", "Chrome", "Chrome", "CriOS", "Chrome", "AppleWebKit", "Safari"}
	systemMarks  = []string{"iPhone", "iPhone", "iPad", "iPad", "Android", "Android", "Windows", "Windows", "Macintosh", "Mac", "CrOS", "ChromeOS", "Linux", "Linux"}
)

// deviceLabel is only a help to an admin, and is made of our own words, never the header's.
func deviceLabel(userAgent string) string {
	named := func(marks []string, otherwise string) string {
		for pair := range slices.Chunk(marks, 2) {
			if strings.Contains(userAgent, pair[0]) {
				return pair[1]
			}
		}
		return otherwise
	}
	return named(browserMarks, "A program") + " on " + named(systemMarks, "an unknown system")
}
