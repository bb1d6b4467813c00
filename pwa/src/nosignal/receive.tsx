import { QrCode } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime } from "../display";
import { termsOf } from "../rules/handoffs";
import { saveAll } from "../session/save";
import { state } from "../session/state";
import { clock } from "../session/time";
import { List, Row, Screen } from "../ui";
import type { Handoff, Unit } from "../wire/state";
import { Accepted, taken } from "./accepted";
import type { Keys } from "./key";
import type { Message, Offer } from "./message";
import { acceptedHandoff, ownSide } from "./offered";
import { Reader } from "./reader";
import { acceptanceOf, Review } from "./review";
import { OFFER_LENGTH, type ReceiverContext, readOfferCode } from "./typed";

const handoffsTo = (unit: Unit) => state().handoffs.filter(({ to_unit }) => to_unit === unit.id);

function receiverContext(unit: Unit): ReceiverContext {
  const { units, hospitals } = state().roster;
  return {
    unit: unit.id,
    now: clock.now(),
    units: units.map(({ id }) => id),
    hospitals: [unit.hospital ?? [], ...hospitals.map(({ id }) => id)].flat(),
    known: handoffsTo(unit).map(termsOf),
  };
}

/** Scanning a handoff that was taken by typed code puts a record with its patients in the place of the one without. */
async function namePatients(offer: Offer, unit: Unit): Promise<void> {
  const typed = ownSide("handoff.accepted", offer.terms.handoff);
  const handoff = acceptedHandoff(offer.terms.handoff);
  if (!typed || !handoff?.unnamed) return;
  const named = await acceptanceOf(offer, unit.id, handoff.approved_by_radio);
  const data = { record: typed.id, reason: "Patients named by QR code", void: true };
  await saveAll(
    [
      { kind: "record.amended", data },
      { ...named, at: typed.at },
    ],
    "Saved: names and short forms",
  );
}

function Earlier({ unit, onPick }: { unit: Unit; onPick: (handoff: Handoff) => void }) {
  const accepted = handoffsTo(unit).filter((handoff) => handoff.state === "accepted");
  if (accepted.length === 0) return null;
  return (
    <>
      <h2 class="eyebrow">Show an acceptance code again</h2>
      <List>
        {accepted
          .sort((a, b) => Date.parse(b.since) - Date.parse(a.since))
          .map((each) => (
            <Row
              key={each.id}
              icon={QrCode}
              title={taken(each)}
              detail={clockTime(each.since)}
              onClick={() => onPick(each)}
            />
          ))}
      </List>
    </>
  );
}

/** A handoff that this unit has already taken goes straight to its acceptance code, so none is accepted twice. */
export function Receive({ keys, unit, onDone }: { keys: Keys; unit: Unit; onDone: () => void }) {
  const [chosen, setChosen] = useState<{ id: string; offer?: Offer }>();
  const accepted = chosen && acceptedHandoff(chosen.id);
  const consider = (offer: Offer) => void setChosen({ id: offer.terms.handoff, offer });
  const onMessage = async (message: Message) => {
    if (message.kind !== "offer") return "That is an acceptance code. Scan the code of the crew that is handing off.";
    if (message.terms.from_unit === unit.id) return `That is ${unit.id}'s own code. Another crew must scan it.`;
    await namePatients(message, unit);
    return consider(message);
  };
  const onCode = async (code: string) => {
    const offer = await readOfferCode(keys, code, receiverContext(unit));
    return offer ? consider(offer) : `That code does not fit. Check each character, and that they chose ${unit.id}.`;
  };
  if (accepted?.to_unit === unit.id) return <Accepted keys={keys} handoff={accepted} onDone={onDone} />;
  if (chosen?.offer) return <Review offer={chosen.offer} unit={unit} onBack={() => setChosen(undefined)} />;
  return (
    <Screen title="Receive a handoff" back="#/">
      <p class="small">
        The other crew taps <strong>Hand off</strong>, chooses {unit.id}, and shows you a code. It needs no signal.
      </p>
      <Reader keys={keys} label="Handoff code" length={OFFER_LENGTH} {...{ onMessage, onCode }} />
      <Earlier unit={unit} onPick={({ id }) => setChosen({ id })} />
    </Screen>
  );
}
