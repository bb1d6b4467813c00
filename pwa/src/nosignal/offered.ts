import { byId } from "../rules/lists";
import { standing } from "../rules/overlay/amendments";
import { save } from "../session/save";
import { savedRecords, state } from "../session/state";
import { storeText, textOf } from "../session/texts";
import { showToast } from "../ui";
import type { HandoffTerms, RecordData } from "../wire/records";
import type { Handoff } from "../wire/state";
import type { Instant } from "../wire/terms";

const NAME = "offered";

const offered = () => textOf<HandoffTerms[]>(NAME) ?? [];

/** This person's record of one side of a handoff, unless it was undone. */
export const ownSide = (kind: "handoff.given" | "handoff.accepted", id: string) =>
  standing(savedRecords.value, savedRecords.value).find((record) => record.kind === kind && record.data.handoff === id);

/** The handoff, once this phone knows that it has happened. */
export const acceptedHandoff = (id: string): Handoff | undefined =>
  state().handoffs.find((handoff) => handoff.id === id && handoff.state === "accepted");

export const holdsAll = ({ from_unit, patients }: HandoffTerms): boolean =>
  patients.length > 0 && patients.every((id) => byId(state().patients, id)?.holder === from_unit);

/** Handoffs whose code this crew has shown, and whose other side may have accepted, with nothing yet recorded here. */
export const unfinished = (): HandoffTerms[] =>
  offered().filter(
    (terms) =>
      terms.from_unit === state().me.unit &&
      !ownSide("handoff.given", terms.handoff) &&
      (holdsAll(terms) || acceptedHandoff(terms.handoff)),
  );

const others = (terms: HandoffTerms) => unfinished().filter(({ handoff }) => handoff !== terms.handoff);

/** Forgets an offer, with Undo: without the offer's id, the receiver's acceptance code could never be checked. */
export async function forgetOffer(terms: HandoffTerms): Promise<void> {
  await storeText(NAME, others(terms));
  showToast({ text: `Handoff to ${terms.to_unit} called off`, undo: () => storeText(NAME, [...others(terms), terms]) });
}

/**
 * Puts the handoff on disk before its code is shown. Choosing the same crew and patients again takes up the earlier
 * handoff, since the receiver may already hold its acceptance code. A request is already on disk, as a record.
 */
export async function storeOffer(terms: HandoffTerms): Promise<HandoffTerms> {
  const again = offered().find(({ handoff }) => handoff === terms.handoff);
  if (again || byId(state().handoffs, terms.handoff)) return again ?? terms;
  const gist = ({ to_unit, hospital, patients }: HandoffTerms) => [to_unit, hospital, ...patients.toSorted()].join();
  const chosen = unfinished().find((earlier) => gist(earlier) === gist(terms)) ?? terms;
  await storeText(NAME, [...others(chosen), chosen]);
  return chosen;
}

export const saveGiven = (data: RecordData["handoff.given"], at?: Instant) =>
  save("handoff.given", data, { at, toast: `Saved: handed to ${data.to_unit}` });

/** The giver's side, when the receiver's has come through the server: it names the patients and opens their text. */
export const confirmGiven = (terms: HandoffTerms, { to_unit, approved_by_radio, since }: Handoff) =>
  saveGiven({ ...terms, to_unit, approved_by_radio }, since);
