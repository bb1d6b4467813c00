package domain_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// The phone repeats some of this package's rules, so that it can work with no signal. These files write cases of what
// the server does, and pwa/tests/rules/agreement.spec.ts has the phone's rules reproduce each one.

var (
	agreementFile  = flag.String("agreement-file", "", "write the cases for the phone's rules to this file")
	agreementSeeds = flag.Int("agreement-seeds", 1, "how many counties to simulate under each built-in plan")
)

const agreementCasesPerCounty = 80

// agreementCase is one person's records, with nobody else's between them.
type agreementCase struct {
	Name  string          `json:"name"`
	Start agreementView   `json:"start"`
	Steps []agreementStep `json:"steps"`
}

// agreementStep is a record, what the server made of it, and what its author then sees.
type agreementStep struct {
	Record  domain.Record  `json:"record"`
	Verdict domain.Verdict `json:"verdict"`
	// Scanned is the patients in the giver's QR code, for a handoff that was accepted from one.
	Scanned []*domain.PatientView `json:"scanned,omitempty"`
	After   agreementView         `json:"after"`
}

// agreementView is what the feed gives one person.
type agreementView struct {
	// Change is the feed's change frame. A case's first has the whole state, less the plan.
	Change map[string]any `json:"change"`
	// Hidden is what exists but is not this person's to see, as "section/id".
	Hidden []string `json:"hidden"`
	// Covered is the calls that need no ambulance, or whose ambulance has come and gone or was stood down.
	Covered []string `json:"covered"`
	// LeftBehind is the patients whose holder has left their call or hospital with no transfer of care.
	LeftBehind []string `json:"left_behind"`
	// Strayed is those of them who were left before their own call had brought them to a hospital.
	Strayed []string `json:"strayed"`
	// HadDismissed is the units that held a patient when an officer dismissed them.
	HadDismissed []string `json:"had_dismissed"`
}

// agreementGroup is the cases of one county.
type agreementGroup struct {
	Plan  any             `json:"plan"`
	Cases []agreementCase `json:"cases"`
}

func TestAgreementCasesAreWrittenForThePhone(t *testing.T) {
	groups := namedAgreementCases(t)
	for i, name := range plan.BuiltinNames() {
		for seed := range *agreementSeeds {
			c := newAgreementCounty(t, agreementPlan(t, name), uint64(seed*len(plan.BuiltinNames())+i))
			for n := range agreementCasesPerCounty {
				c.playRandomCase(fmt.Sprintf("%s, seed %d, case %d", name, seed, n))
			}
			groups = append(groups, c.group())
		}
	}
	if *agreementFile == "" {
		return
	}
	text, err := json.Marshal(groups)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(*agreementFile, text, 0o600); err != nil {
		t.Fatal(err)
	}
}
