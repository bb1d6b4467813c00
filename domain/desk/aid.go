package desk

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// AidAdvice is a mutual aid request. A request for one of our units carries the plan's answer: "grant", "decline" or
// "officer".
type AidAdvice struct {
	domain.AidAt
	Advice string `json:"advice,omitempty"`
	Reason string `json:"reason,omitempty"`
}

func aidAdvice(pic *domain.Picture) []AidAdvice {
	all := []AidAdvice{}
	for _, aid := range pic.Aid {
		a := AidAdvice{AidAt: aid}
		if aid.Direction == "out" && aid.State == "requested" {
			a.Advice, a.Reason = lendingAdvice(pic, aid.Determinant)
		}
		all = append(all, a)
	}
	return all
}

func lendingAdvice(pic *domain.Picture, determinant string) (advice, reason string) {
	p := pic.Plan
	limited := slices.ContainsFunc(p.MutualAid.Limits, func(l plan.AidLimit) bool {
		return p.AtLeast(pic.Level, l.FromLevel)
	})
	switch limit := p.AidLimitAt(pic.Level, determinant); {
	case !slices.ContainsFunc(transports(pic), free):
		return "decline", "No transport unit is available."
	case limit != nil:
		return "decline", p.DescribeAidLimit(*limit)
	case len(p.MutualAid.Limits) == 0:
		return "officer", "The duty officer decides. If a unit goes, look at the posts again."
	case limited && plan.DeterminantLevel(determinant) == "":
		return "officer", "The determinant cannot be read, so it is not taken for a low one. Ask for it, " +
			"or have an officer decide."
	}
	return "grant", "The plan allows this loan at the level in force."
}
