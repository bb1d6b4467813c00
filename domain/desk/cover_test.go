package desk_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/desk"
)

func TestP1TheMovesCoverEveryPostAndMatchABruteForceSearch(t *testing.T) {
	rules, random := builtin(t, "el-dorado").Posting, rand.New(rand.NewPCG(5, 6))
	stations := strings.Fields("25 48 49 89 85 28 17 21 61 74 51 19")
	for round := range 60 {
		places := map[string]complex128{}
		for _, station := range stations {
			places[station] = complex(float64(random.IntN(30)), float64(random.IntN(30)))
		}
		var units []desk.Stand
		for _, i := range random.Perm(9)[:1+round%6] {
			id := strings.Fields(medics)[i]
			at := []string{id[1:], id[1:], stations[random.IntN(len(stations))]}[random.IntN(3)]
			units = append(units, desk.Stand{Unit: id, Home: id[1:], Station: at, Minutes: func(to string) (float64, bool) {
				return math.Abs(real(places[at]-places[to])) + math.Abs(imag(places[at]-places[to])), true
			}})
		}
		posts := rules.Table[fmt.Sprint(len(units))]
		got, minutes, holders := desk.Cover(rules, posts, units), 0.0, map[string]bool{}
		for _, m := range got.Moves {
			minutes += *m.Minutes
		}
		for _, post := range got.Posts {
			holders[post.Unit] = true
		}
		if want := bruteForce(rules, posts, units); holders[""] || len(holders) != len(posts) || float64(len(got.Moves)) != want[1] || minutes != want[2] {
			t.Fatalf("round %d: %+v takes %g min; the best is %v", round, got, minutes, want)
		}
	}
}
