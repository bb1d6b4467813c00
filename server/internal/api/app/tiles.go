package app

import (
	"context"
	"log/slog"
	"net/http"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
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
		return api.BadRequest("The tile address should start with https:// and hold {z}, {x} and {y}.")
	}
	return nil
}

// tileHost has two parts: any labels up to the last with a placeholder, as in tile{s}.example.org, and the rest with
// its port.
var tileHost = regexp.MustCompile(`^https://([\w.{}-]*\}[\w-]*\.)?([A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)*(?::\d+)?)/`)

// imageSource is the tiles' host as a content security policy names it. Only text that matches tileHost reaches the
// header. A host that a policy cannot name, such as an IPv6 address, gives all of https.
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

// storedTiles gives no tiles if the setting cannot be read, since the app must load either way.
func (h *Handlers) storedTiles() (m mapTiles) {
	if err := h.Settings.Read(context.Background(), tilesSetting, &m); err != nil {
		slog.Error("the map has no background, as its setting cannot be read", "error", err)
	}
	return m
}

func (h *Handlers) getMap(c echo.Context) error {
	var m mapTiles
	if err := h.Settings.Read(c.Request().Context(), tilesSetting, &m); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, m)
}

func (h *Handlers) postMap(c echo.Context) error {
	var m mapTiles
	if err := api.ReadJSON(c, api.SmallBodyBytes, &m); err != nil {
		return err
	}
	if err := m.check(); err != nil {
		return err
	}
	if err := h.changeTiles(c.Request().Context(), m); err != nil {
		return err
	}
	return h.Audit.Reply(c, "changed map tiles", "", m)
}

func (h *Handlers) changeTiles(ctx context.Context, m mapTiles) error {
	h.changingTiles.Lock()
	defer h.changingTiles.Unlock()
	err := h.Settings.Write(ctx, tilesSetting, m)
	if err == nil {
		h.files.setImageSource(m.imageSource())
	}
	return err
}
