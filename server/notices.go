package server

import (
	"context"
	"fmt"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/notice"
)

func (s *Server) noticeRoutes() []route {
	const get, post = http.MethodGet, http.MethodPost
	return []route{
		{get, "/push", everyRole, s.getPush},
		{post, "/push/subscribe", everyRole, s.postSubscribe},
		{post, "/push/unsubscribe", everyRole, s.postUnsubscribe},
		{get, "/notices/settings", admins, s.getNoticeSettings},
		{post, "/notices/settings", admins, s.postNoticeSettings},
		{post, "/notices/test", admins, s.postNoticeTest},
		{get, "/notices/deliveries", admins, s.getDeliveries},
		{post, "/notices/retry", admins, s.onFailures("retried notices", s.notices.Retry)},
		{post, "/notices/dismiss", admins, s.onFailures("dismissed failed notices", s.notices.Dismiss)},
		{get, "/lists", admins, s.getLists},
		{post, "/lists/import", admins, s.postListImport},
		{post, "/recipients", admins, s.postRecipient},
		{post, "/recipients/:id/remove", admins, s.postRecipientRemoval},
	}
}

func (s *Server) getPush(c echo.Context) error {
	return c.JSON(http.StatusOK, echo.Map{"key": s.notices.PushKey()})
}

func (s *Server) postSubscribe(c echo.Context) error {
	var body notice.Subscription
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	if err := s.notices.Subscribe(c.Request().Context(), callerOf(c), body); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}

func (s *Server) postUnsubscribe(c echo.Context) error {
	if err := s.notices.Unsubscribe(c.Request().Context(), callerOf(c).Device); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}

func (s *Server) getNoticeSettings(c echo.Context) error {
	return c.JSON(http.StatusOK, s.notices.Settings())
}

func (s *Server) postNoticeSettings(c echo.Context) error {
	var change notice.Settings
	if err := readJSON(c, 4*smallBody, &change); err != nil {
		return err
	}
	sections, err := s.notices.Configure(c.Request().Context(), change)
	if err != nil {
		return err
	}
	return s.audited(c, "changed the settings for notices", strings.Join(sections, ", "), s.notices.Settings())
}

func (s *Server) postNoticeTest(c echo.Context) error {
	var body struct {
		By      notice.Channel
		Address string
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	if err := s.notices.SendTest(c.Request().Context(), callerOf(c), body.By, body.Address); err != nil {
		return err
	}
	return s.audited(c, "sent a test notice", string(body.By), echo.Map{})
}

func (s *Server) getDeliveries(c echo.Context) error {
	_, limit, err := pageOf(c)
	if err != nil {
		return err
	}
	history, err := s.notices.History(c.Request().Context(), limit)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, history)
}

// onFailures does something to the failure whose id is in the body, or with none to all of them.
func (s *Server) onFailures(action string, do func(context.Context, int64) (int64, error)) echo.HandlerFunc {
	return func(c echo.Context) error {
		var body struct{ ID int64 }
		if err := readJSON(c, smallBody, &body); err != nil {
			return err
		}
		count, err := do(c.Request().Context(), body.ID)
		if err != nil {
			return err
		}
		return s.audited(c, action, fmt.Sprint(count), echo.Map{"count": count})
	}
}
