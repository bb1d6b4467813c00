package desk

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) getForecast(c echo.Context) error {
	now, err := h.Forecaster.Now()
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, now)
}

func (h *Handlers) getTrend(c echo.Context) error {
	samples, err := api.View(h.Log, func(state *domain.State) []domain.Sample {
		return state.TrendSinceReview(h.Log.Now())
	})
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"samples": samples})
}
