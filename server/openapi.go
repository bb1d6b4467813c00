package server

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/openapi"
)

func getDescription(c echo.Context) error {
	document, err := openapi.Document()
	if err != nil {
		return err
	}
	return c.JSONBlob(http.StatusOK, document)
}
