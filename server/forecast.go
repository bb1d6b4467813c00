package server

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

func (s *Server) getForecast(c echo.Context) error {
	now, err := s.forecaster.Now()
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, now)
}

func (s *Server) getTrend(c echo.Context) error {
	samples, err := look(s, func(state *domain.State) []domain.Sample { return state.TrendSinceReview(s.log.Now()) })
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"samples": samples})
}
