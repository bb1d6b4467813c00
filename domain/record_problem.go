package domain

import (
	"fmt"
	"slices"
)

// Code says why a record was refused or set aside, or what a fact was flagged for.
type Code string

// The codes.
const (
	Invalid            Code = "invalid"
	NotPermitted       Code = "not_permitted"
	IDReused           Code = "id_reused"
	LevelTooLow        Code = "level_too_low"
	NotBLS             Code = "not_bls"
	NoShortForm        Code = "no_short_form"
	DifferentHospital  Code = "different_hospital"
	OverCapacity       Code = "over_capacity"
	NotHolder          Code = "not_holder"
	NotApproved        Code = "not_approved"
	CustodyConflict    Code = "custody_conflict"
	ClearedWithPatient Code = "cleared_with_patient"
	AcuityTooHigh      Code = "acuity_too_high"
	ConditionsUnmet    Code = "conditions_unmet"
	ClockDoubtful      Code = "clock_doubtful"
)

// Problem is a code with its explanation. The message is shown to crews, and never quotes patient text.
type Problem struct {
	Code    Code
	Message string
}

func problem(code Code, format string, args ...any) *Problem {
	return &Problem{code, fmt.Sprintf(format, args...)}
}

// firstOf is the first problem that applies.
func firstOf(problems ...*Problem) *Problem {
	for _, p := range problems {
		if p != nil {
			return p
		}
	}
	return nil
}

// allOf is every problem that applies.
func allOf(problems ...*Problem) []*Problem {
	return slices.DeleteFunc(problems, func(p *Problem) bool { return p == nil })
}

func codesOf(problems []*Problem) []Code {
	codes := []Code{}
	for _, p := range problems {
		codes = appendNew(codes, p.Code)
	}
	return codes
}
