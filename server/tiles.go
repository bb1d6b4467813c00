package server

import (
	"context"
	"log/slog"
	"net/http"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"
)

const tilesSetting = "map_tiles"

// mapTiles is where browsers get the map's background. With no address the map has none.
type mapTiles struct {
	Tiles       string `json:"tiles"`
	Attribution string `json:"attribution"`
}

// check tidies the address, and says what is wrong with it.
func (m *mapTiles) check() error {
	m.Tiles = strings.TrimSpace(m.Tiles)
	placed := strings.Contains(m.Tiles, "{z}") && strings.Contains(m.Tiles, "{x}") && strings.Contains(m.Tiles, "y}")
	if m.Tiles != "" && (!strings.HasPrefix(m.Tiles, "https://") || !placed) {
		return badRequest("The tile address should start with https:// and hold {z}, {x} and {y}.")
	}
	return nil
}

// tileHost has two parts: any labels up to the last with a placeholder, as in tile{s}.example.org, and the rest with its port.
var tileHost = regexp.MustCompile(`^https://([\w.{}-]*\}[\w-]*\.)?([A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*(?::\d+)?)/`)

// imageSource is the tiles' host as a content security policy names it. Only what the pattern passes reaches the
// header. A host that a policy cannot name, such as an IPv6 address, needs all of https.
func (m mapTiles) imageSource() string {
	switch parts := tileHost.FindStringSubmatch(m.Tiles); {
	case m.Tiles == "":
		return ""
	case parts == nil:
		return "https:"
	case parts[1] != "":
		return "https://*." + parts[2]
	default:
		return "https://" + parts[2]
	}
}

// storedTiles gives none if they cannot be read: the app must load, with a background or without.
func (s *Server) storedTiles() (m mapTiles) {
	if err := s.readSetting(context.Background(), tilesSetting, &m); err != nil {
		slog.Error("the map has no background, as its setting cannot be read", "error", err)
	}
	return m
}

func (s *Server) getMap(c echo.Context) error {
	var m mapTiles
	if err := s.readSetting(c.Request().Context(), tilesSetting, &m); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, m)
}

func (s *Server) postMap(c echo.Context) error {
	var m mapTiles
	if err := readJSON(c, smallBody, &m); err != nil {
		return err
	}
	if err := m.check(); err != nil {
		return err
	}
	if err := s.changeTiles(c.Request().Context(), m); err != nil {
		return err
	}
	return s.audited(c, "changed map tiles", "", m)
}

func (s *Server) changeTiles(ctx context.Context, m mapTiles) error {
	s.changingTiles.Lock()
	defer s.changingTiles.Unlock()
	err := s.keepSetting(ctx, tilesSetting, m)
	if err == nil {
		s.app.allowImagesFrom(m.imageSource())
	}
	return err
}
