package notice

import (
	"github.com/surgeline/surgeline/domain"
)

// audience is who a push is for. It is checked again at each try, since people go off duty.
type audience struct {
	Roles    []domain.Role `json:"roles,omitempty"`
	Units    []string      `json:"units,omitempty"`
	Hospital string        `json:"hospital,omitempty"`
	// Except is the person who did the thing, and needs no telling.
	Except string `json:"except,omitempty"`
}

func (a audience) includes(p domain.Author) bool {
	if p.ID == a.Except || p.Role == domain.Crew && p.Unit == "" {
		return false
	}
	return domain.Audience{Roles: a.Roles, Units: a.Units, Hospital: a.Hospital}.Includes(p)
}

var (
	officers = audience{Roles: []domain.Role{domain.Officer}}
	everyone = audience{Roles: domain.Roles}
)
