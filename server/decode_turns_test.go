package server

import (
	"context"
	"testing"
	"testing/synctest"
)

func TestOneSendersLargeBodiesLeaveTurnsForTheOthers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		turns := newDecodeTurns[string]()
		ctx, giveUp := context.WithCancel(t.Context())
		given := make(chan string, 40)
		ask := func(sender string) {
			go func() {
				if turns.take(ctx, sender, senderDecodeBytes) == nil {
					given <- sender
				}
			}()
			synctest.Wait()
		}
		expect := func(sender string) {
			t.Helper()
			synctest.Wait()
			if len(given) != 1 || <-given != sender {
				t.Fatalf("the turn did not go to %s alone", sender)
			}
		}
		for range 30 {
			ask("flood")
		}
		expect("flood")
		ask("A1")
		expect("A1")
		ask("A2")
		turns.give("flood", senderDecodeBytes)
		expect("A2")

		giveUp()
		synctest.Wait()
		turns.give("A1", senderDecodeBytes)
		turns.give("A2", senderDecodeBytes)
		if len(turns.senders) > 0 || !turns.all.TryAcquire(decodeBytes) {
			t.Error("those that gave up still hold something")
		}
	})
}

func TestABodyThatGetsNoTurnIsToldSoInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		turns := newDecodeTurns[string]()
		if turns.take(t.Context(), "A1", senderDecodeBytes) != nil || turns.take(t.Context(), "A1", 1) == nil {
			t.Error("only the first should have a turn")
		}
	})
}

func TestOnlyLargeOrPackedBodiesNeedATurn(t *testing.T) {
	for body, want := range map[string]int64{
		string(make([]byte, smallBody)): 0, string(make([]byte, smallBody+1)): smallBody + 1,
		string(make([]byte, maxUpload)): senderDecodeBytes, "\x1f\x8b": senderDecodeBytes, "PK\x03\x04": senderDecodeBytes,
	} {
		if got := decodeWeight([]byte(body), batchWeight); got != want {
			t.Errorf("%d bytes weigh %d", len(body), got)
		}
	}
}
