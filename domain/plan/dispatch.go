package plan

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// Dispatch is how responses change under load.
type Dispatch struct {
	Rules          []DispatchRule    `yaml:"rules" doc:"Changed responses. For a pattern, the rule from the most severe level reached applies."`
	Offers         []Offer           `yaml:"offers" doc:"Units that the dispatcher may also send, to assess the patient first."`
	OneWayFrom     string            `yaml:"one_way_from" doc:"From this level, a call on a limited-access highway gets units for its direction only."`
	Codes          map[string]string `yaml:"codes" doc:"How to drive to each determinant level, such as Code 2. One that cannot be read gets echo's."`
	DriverOnly     *DriverOnly       `yaml:"driver_only" doc:"What a unit with only a driver may do."`
	Nearby         time.Duration     `yaml:"nearby" doc:"A unit this close to a call is nearby. Default 4m."`
	MilesPerHour   float64           `yaml:"miles_per_hour" doc:"The speed over a straight line, for estimates. Default 25."`
	FeedQuietAfter time.Duration     `yaml:"feed_quiet_after" doc:"The boards warn when a CAD link has been silent this long. Default 15m."`
}

// DispatchRule is the response to one pattern from one level up.
type DispatchRule struct {
	Pattern   string     `yaml:"pattern" doc:"The response pattern, such as BLS0." need:"yes"`
	FromLevel string     `yaml:"from_level" doc:"The least severe level at which it applies." need:"yes"`
	Try       []Response `yaml:"try" doc:"Responses, best first. The first that can be filled is sent." need:"yes"`
	Minimum   string     `yaml:"minimum" doc:"Advice that includes no unit of this kind says so, and names the nearest." of:"unit kinds"`
}

// Response is one way to answer a call.
type Response struct {
	Send  []Seat        `yaml:"send" doc:"The units." need:"yes"`
	After time.Duration `yaml:"after" doc:"Only once the call has waited this long. Until then it is held."`
}

// Seat is one unit that a response needs. The closest unit that fits fills it.
type Seat struct {
	Unit     string        `yaml:"unit" doc:"A unit type, transport or suppression." need:"yes" of:"unit kinds"`
	Within   time.Duration `yaml:"within" doc:"No further than this, the bound included."`
	FirstDue bool          `yaml:"first_due" doc:"Only the first-due unit."`
	Nearby   bool          `yaml:"nearby" doc:"Only a unit that is nearby."`
	Optional bool          `yaml:"optional" doc:"The response goes without it if there is none."`
}

// Offer is a unit that may go to assess a call.
type Offer struct {
	Pattern   string `yaml:"pattern" doc:"The response pattern." need:"yes"`
	FromLevel string `yaml:"from_level" doc:"The least severe level at which it is offered." need:"yes"`
	Unit      string `yaml:"unit" doc:"A unit type, transport or suppression." need:"yes" of:"unit kinds"`
}

// DriverOnly is what a partly staffed transport unit may do.
type DriverOnly struct {
	After    time.Duration `yaml:"after" doc:"It may go as first responder in its own area once a call has waited this long."`
	PairFrom string        `yaml:"pair_from" doc:"From this level it pairs with a chase unit to make a transport unit."`
}

// UnitKinds are what a seat can ask for.
var UnitKinds = append([]string{"transport", "suppression"}, UnitTypes...)

// IsKind reports whether a type of unit is one of a kind.
func IsKind(unitType, kind string) bool {
	switch kind {
	case "transport":
		return unitType == "als" || unitType == "bls"
	case "suppression":
		return unitType == "engine" || unitType == "paramedic_engine"
	}
	return unitType == kind
}

// AtLeast reports whether level is as severe as from, or more so. It is false if from is "".
func (p *Plan) AtLeast(level, from string) bool { return from != "" && p.Rank(level) >= p.Rank(from) }

// RuleFor is the rule in force for a pattern at a level, or nil.
func (p *Plan) RuleFor(pattern, level string) (found *DispatchRule) {
	for i, r := range p.Dispatch.Rules {
		if strings.EqualFold(r.Pattern, pattern) && p.AtLeast(level, r.FromLevel) &&
			(found == nil || p.AtLeast(r.FromLevel, found.FromLevel)) {
			found = &p.Dispatch.Rules[i]
		}
	}
	return found
}

// MutualAid is lending and borrowing units.
type MutualAid struct {
	Limits    []AidLimit `yaml:"limits" doc:"Which calls another agency may have a unit for. With none, the officer decides."`
	Partners  []string   `yaml:"partners" doc:"The agencies to ask."`
	Checklist []string   `yaml:"checklist" doc:"What a crew that is lent must do."`
}

// AidLimit narrows lending from one level up.
type AidLimit struct {
	FromLevel string   `yaml:"from_level" doc:"The least severe level at which it applies." need:"yes"`
	Only      []string `yaml:"only" doc:"The determinant levels that may still have a unit." of:"determinant levels"`
}

// AidLimitAt returns the limit that forbids lending a unit for a determinant at a level, or nil. A determinant that
// cannot be read counts as echo, the most urgent.
func (p *Plan) AidLimitAt(level, determinant string) *AidLimit {
	for i, limit := range p.MutualAid.Limits {
		if p.AtLeast(level, limit.FromLevel) &&
			!slices.Contains(limit.Only, cmp.Or(DeterminantLevel(determinant), "echo")) {
			return &p.MutualAid.Limits[i]
		}
	}
	return nil
}
