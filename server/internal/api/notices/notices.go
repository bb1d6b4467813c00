package notices

import (
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/notice"
)

func (h *Handlers) getPush(c echo.Context) error {
	return c.JSON(http.StatusOK, echo.Map{"key": h.Notices.PushKey()})
}

func (h *Handlers) postSubscribe(c echo.Context) error {
	var body notice.Subscription
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	if err := h.Notices.Subscribe(c.Request().Context(), api.Caller(c), body); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}

func (h *Handlers) postUnsubscribe(c echo.Context) error {
	if err := h.Notices.Unsubscribe(c.Request().Context(), api.Caller(c).Device); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}

func (h *Handlers) getNoticeSettings(c echo.Context) error {
	return c.JSON(http.StatusOK, h.Notices.Settings())
}

func (h *Handlers) postNoticeSettings(c echo.Context) error {
	var change notice.Settings
	if err := api.ReadJSON(c, 4*api.SmallBodyBytes, &change); err != nil {
		return err
	}
	sections, err := h.Notices.Configure(c.Request().Context(), change)
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "changed the settings for notices", strings.Join(sections, ", "), h.Notices.Settings())
}

func (h *Handlers) postNoticeTest(c echo.Context) error {
	var body struct {
		By      notice.Channel
		Address string
	}
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	if err := h.Notices.SendTest(c.Request().Context(), api.Caller(c), body.By, body.Address); err != nil {
		return err
	}
	return h.Audit.Reply(c, "sent a test notice", string(body.By), echo.Map{})
}

func (h *Handlers) getDeliveries(c echo.Context) error {
	_, limit, err := api.ReadPage(c)
	if err != nil {
		return err
	}
	history, err := h.Notices.History(c.Request().Context(), limit)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, history)
}

// onFailures makes a handler that acts on one failed delivery, or on all of them if the body gives no id.
func (h *Handlers) onFailures(action string, do func(context.Context, int64) (int64, error)) echo.HandlerFunc {
	return func(c echo.Context) error {
		var body struct{ ID int64 }
		if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
			return err
		}
		count, err := do(c.Request().Context(), body.ID)
		if err != nil {
			return err
		}
		return h.Audit.Reply(c, action, fmt.Sprint(count), echo.Map{"count": count})
	}
}
