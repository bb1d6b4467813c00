package apitest

import (
	"fmt"
	"net/http"

	"github.com/pquerna/otp/totp"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func (s *Site) PostAs(session account.Session, path string, body any) Reply {
	return s.Request(session.AccessToken, http.MethodPost, path, body)
}

func (s *Site) FactorCode(secret string) string {
	code, err := totp.GenerateCode(secret, s.Clock.Now())
	Must(s.T, err)
	return code
}

func Challenged(r Reply) account.Challenge {
	r.T.Helper()
	Same(r.T, "status, and whether it gave tokens", fmt.Sprint(r.Status, r.Mentions("_token")), "202 false")
	return Decoded[account.Challenge](r)
}

func (s *Site) Login(user string) Reply {
	return s.Public("/auth/login", Data{"user": user, "password": Password})
}

func (s *Site) AnswerChallenge(c account.Challenge, code string) Reply {
	return s.Public("/auth/second-factor", Data{"challenge": c.Challenge, "code": code})
}

// ProtectedAdmin is Admin 1, who is signed in and has just set up a second factor.
func (s *Site) ProtectedAdmin() (desk account.Session, secret string, recovery []string) {
	return s.Protect(s.PersonWithPassword("Admin 1", domain.Admin))
}

func (s *Site) Protect(admin account.Account) (desk account.Session, secret string, recovery []string) {
	desk = s.Device(admin)
	begun := Decoded[account.Challenge](s.PostAs(desk, "/second-factor/begin", Data{}))
	confirmed := s.PostAs(desk, "/second-factor/confirm",
		Data{"challenge": begun.Challenge, "code": s.FactorCode(begun.Secret)})
	return desk, begun.Secret, Decoded[account.Session](confirmed).RecoveryCodes
}
