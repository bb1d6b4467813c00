import { changesBy, overlay } from "../../src/rules/overlay";
import type { SavedRecord } from "../../src/rules/saved";
import type { Receipt } from "../../src/wire/records";
import type { Patient, State } from "../../src/wire/state";
import type { Case, View } from "./cases";

/** A phone partway through a case: it has made `made` records, and the server's state includes the first `synced`. */
export interface Phone {
  made: number;
  synced: number;
  /** What it last heard from the server. */
  heard: View;
  shown: State;
}

export function viewAfter({ views }: Case, records: number): View {
  const view = views[records];
  if (!view) throw new Error(`The case has no record ${records}.`);
  return view;
}

/** The phone after each record, when it loses its signal once the server has the first `synced`. */
export function phonesOf(played: Case, synced: number): Phone[] {
  const heard = viewAfter(played, synced);
  const saved: SavedRecord[] = [];
  const received: Patient[] = [];
  return played.steps.flatMap(({ record, verdict, scanned = [] }, index) => {
    received.push(...scanned);
    const shownBefore = overlay(viewAfter(played, Math.min(index, synced)).state, saved, received);
    const [before] = changesBy([record], shownBefore, received);
    // A record that the server turns down is shown until its receipt comes, so it is given one at once.
    const answered = index < synced || verdict.result !== "stored";
    const receipt = answered ? ({ ...verdict, seq: viewAfter(played, index + 1).state.seq } as Receipt) : undefined;
    saved.push({ record, waiting: !answered, receipt, before: JSON.parse(JSON.stringify(before)) });
    return index < synced ? [] : { made: index + 1, synced, heard, shown: overlay(heard.state, saved, received) };
  });
}

/** The phone whose record `made` has reached the server and come back in a change, but has no receipt yet. */
export function phoneAwaitingReceipt(played: Case, made: number): Phone {
  const heard = viewAfter(played, made);
  const step = played.steps[made - 1];
  const saved = step?.verdict.result === "stored" ? [{ record: step.record, waiting: true }] : [];
  return { made, synced: made, heard, shown: overlay(heard.state, saved, step?.scanned ?? []) };
}
