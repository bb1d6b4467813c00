package roster_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAFileOfPeopleIsPreviewedAndAuditedLikeAChangeByHand(t *testing.T) {
	s := NewSite(t)
	phone := s.Device(s.Person("crew1", domain.Crew))
	for _, query := range []string{"?preview=1", ""} {
		detail := s.Post("admin", "/import/people"+query, "user,role\nadmin,crew\n").Fails(http.StatusBadRequest,
			"invalid")
		Same(t, "with no admin left", detail, "That would leave no admin. Make another one first.")
	}
	const promotion = "user,role\ncrew1,admin\n"
	Decoded[Data](s.Post("admin", "/import/people?preview=1", promotion))
	Same(t, "previewed", fmt.Sprint(s.Audited("changed role to admin"), s.SignedIn(phone)), "[] true")
	Decoded[Data](s.Post("admin", "/import/people", promotion))
	Same(t, "imported", fmt.Sprint(s.Audited("changed role to admin"), s.SignedIn(phone)), "[admin] false")
}
