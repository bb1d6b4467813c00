package api

import (
	"context"
	"testing"
	"testing/synctest"
)

func TestOneSendersLargeBodiesLeaveTurnsForTheOthers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		slots := newDecodeSlots[string]()
		ctx, giveUp := context.WithCancel(t.Context())
		given := make(chan string, 40)
		ask := func(sender string) {
			go func() {
				if slots.acquire(ctx, sender, senderDecodeBytes) == nil {
					given <- sender
				}
			}()
			synctest.Wait()
		}
		expect := func(sender string) {
			t.Helper()
			synctest.Wait()
			if len(given) != 1 || <-given != sender {
				t.Fatalf("the slot did not go to %s alone", sender)
			}
		}
		for range 30 {
			ask("flood")
		}
		expect("flood")
		ask("A1")
		expect("A1")
		ask("A2")
		slots.release("flood", senderDecodeBytes)
		expect("A2")

		giveUp()
		synctest.Wait()
		slots.release("A1", senderDecodeBytes)
		slots.release("A2", senderDecodeBytes)
		if len(slots.senders) > 0 || !slots.all.TryAcquire(decodeBytes) {
			t.Error("those that gave up still hold something")
		}
	})
}

func TestABodyThatGetsNoTurnIsToldSoInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		slots := newDecodeSlots[string]()
		if slots.acquire(t.Context(), "A1", senderDecodeBytes) != nil || slots.acquire(t.Context(), "A1", 1) == nil {
			t.Error("only the first should have a slot")
		}
	})
}

func TestOnlyLargeOrPackedBodiesNeedATurn(t *testing.T) {
	for body, want := range map[string]int64{
		string(make([]byte, SmallBodyBytes)): 0, string(make([]byte, SmallBodyBytes+1)): SmallBodyBytes + 1,
		string(make([]byte, MaxUploadBytes)): senderDecodeBytes, "\x1f\x8b": senderDecodeBytes,
		"PK\x03\x04": senderDecodeBytes,
	} {
		if got := decodeWeight([]byte(body), BatchWeight); got != want {
			t.Errorf("%d bytes weigh %d", len(body), got)
		}
	}
}
