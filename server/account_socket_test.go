package server_test

import (
	"testing"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func TestEveryWayOfEndingASignInClosesItsOpenSocketAndNoOther(t *testing.T) {
	s := newSite(t)
	change := func(path string, body data) func(account.Session) {
		return func(phone account.Session) { decoded[data](s.post("admin", "/accounts/"+phone.Account.ID+path, body)) }
	}
	bystander := s.watch("A1")
	for way, end := range map[string]func(account.Session){
		"revoked": s.revoke, "new role": change("", data{"role": "crew"}), "retired": change("", data{"retired": true}), "everywhere": change("/sign-out", nil),
		"copied token": func(phone account.Session) { s.renewed(phone, 2); s.refresh(phone) },
	} {
		phone := s.device(s.person(way, domain.Officer))
		s.tokens[way] = phone.AccessToken
		open := s.watch(way)
		end(phone)
		_, err := open.read()
		same(t, way, websocket.IsCloseError(err, 4401), true)
	}
	s.commit(10)
	same(t, "the bystander", bystander.next().Type, "change")
}
