package server

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/sync"
)

const tilesSetting = "map_tiles"

// mapTiles is where browsers get the map's background. With no address the map has none.
type mapTiles struct {
	Tiles       string `json:"tiles"`
	Attribution string `json:"attribution"`
}

func (s *Server) getMap(c echo.Context) error {
	stored, err := sync.Setting(c.Request().Context(), s.folder.Read, tilesSetting)
	if err != nil {
		return err
	}
	return c.JSONBlob(http.StatusOK, []byte(cmp.Or(stored, `{"tiles":"","attribution":""}`)))
}

func (s *Server) postMap(c echo.Context) error {
	var m mapTiles
	if err := readJSON(c, smallBody, &m); err != nil {
		return err
	}
	m.Tiles = strings.TrimSpace(m.Tiles)
	placed := strings.Contains(m.Tiles, "{z}") && strings.Contains(m.Tiles, "{x}") && strings.Contains(m.Tiles, "y}")
	if m.Tiles != "" && (!strings.HasPrefix(m.Tiles, "https://") || !placed) {
		return badRequest("The tile address should start with https:// and hold {z}, {x} and {y}.")
	}
	stored, _ := json.Marshal(m) // It is plain data.
	if err := sync.SetSetting(c.Request().Context(), s.folder.Write, tilesSetting, string(stored)); err != nil {
		return err
	}
	return s.administered(c, "changed map tiles", "", http.StatusOK, m)
}
