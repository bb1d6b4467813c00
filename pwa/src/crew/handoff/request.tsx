import { Search, Users } from "lucide-preact";
import { useState } from "preact/hooks";
import { count, hospitalName } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { newHandoffId } from "../../nosignal/id";
import { isOpen } from "../../rules/handoffs";
import { byId } from "../../rules/lists";
import { levelStops, patientStops, receiverStops } from "../../rules/stops";
import { go } from "../../session/route";
import { save } from "../../session/save";
import { live, state } from "../../session/state";
import { Badge, Card, Check, Empty, Field, List, Notice, Row, Screen, Sheet } from "../../ui";
import { heldBy, nameOf, type UnitProps } from "../../unit";
import { giverStopWords, stopWords } from "../../unit/handoff-stops";
import { FormButton } from "../../unit/patients";
import { UnitPicker } from "../../unit/picker";
import type { HandoffTerms } from "../../wire/records";
import type { UnitAtHospital } from "../../wire/state";

function CrewRow({ crew, onPick }: { crew: UnitAtHospital; onPick: () => unknown }) {
  return (
    <Row
      title={crew.id}
      detail={`Holds ${count(crew.holding, "patient")}`}
      aside={
        <Badge tone={crew.free ? "ok" : "neutral"}>{crew.free ? `${count(crew.free, "place")} free` : "Full"}</Badge>
      }
      onClick={onPick}
    />
  );
}

function Stopped({ terms, reasons, onClose }: { terms: HandoffTerms; reasons: string[]; onClose: () => void }) {
  const [officer, setOfficer] = useState("");
  const data = { ...terms, approved_by_radio: officer.trim() || undefined };
  return (
    <StopSheet
      title={`Cannot hand off to ${terms.to_unit}`}
      reasons={reasons}
      fact={() => ({ kind: "handoff.given", data })}
      onClose={onClose}
      onSaved={() => go()}
    >
      <Field label="Officer who approved by radio, if any" value={officer} onInput={setOfficer} maxLength={64} />
    </StopSheet>
  );
}

/** Every patient is chosen to begin with, so the usual request is one tap on a crew. */
export function RequestScreen({ unit, hospital }: UnitProps & { hospital: string }) {
  const { hospitals, handoffs } = state();
  const [staying, setStaying] = useState<string[]>([]);
  const [byCode, setByCode] = useState(false);
  const [searching, setSearching] = useState(false);
  const [stopped, setStopped] = useState<{ terms: HandoffTerms; reasons: string[] }>();
  const offered = handoffs.filter(isOpen).flatMap((handoff) => handoff.patients);
  const held = heldBy(unit).filter(({ id }) => !offered.includes(id));
  const going = held.filter(({ id }) => !staying.includes(id));
  const crews = byId(hospitals, hospital)?.units.filter(({ id }) => id !== unit.id) ?? [];
  const offline = byCode || !live.value;
  const stops = [...levelStops(state()), ...patientStops(going)].map(giverStopWords);

  const pick = async (to_unit: string) => {
    const handoff = await newHandoffId(unit.id, to_unit);
    const terms = { handoff, from_unit: unit.id, to_unit, hospital, patients: going.map(({ id }) => id) };
    // With no signal the list may be old, and the receiver's own phone checks its places.
    const unfit = (offline ? [] : receiverStops(state(), terms)).map((stop) =>
      stop.code === "different_hospital" ? `${to_unit} has not arrived at ${hospitalName(hospital)}.` : stopWords(stop),
    );
    setSearching(false);
    if (stops.length + unfit.length > 0)
      setStopped({ terms, reasons: [...stops, ...unfit.map((why) => `${why} Choose another crew.`)] });
    else if (offline) go("give", handoff, to_unit, ...terms.patients);
    else if (await save("handoff.requested", terms, { toast: `Handoff to ${to_unit} requested` })) go();
  };

  if (held.length === 0) {
    return (
      <Screen title="Hand off" back="#/">
        <Empty icon={Users} title="Nobody to hand off">
          You hold no patient who is not already in a request.
        </Empty>
      </Screen>
    );
  }
  return (
    <Screen title="Hand off" back="#/">
      <Card>
        {held.map((patient) => (
          <Check
            key={patient.id}
            checked={going.includes(patient)}
            onChange={(goes) => setStaying(goes ? staying.filter((id) => id !== patient.id) : [...staying, patient.id])}
          >
            <strong>{nameOf(patient)}</strong> <span class="muted">{patient.care.toUpperCase()}</span>
          </Check>
        ))}
        {stops.length > 0 && (
          <Notice tone="warn">
            {stops.map((stop) => (
              <p key={stop}>{stop}</p>
            ))}
          </Notice>
        )}
        {going.map((patient) => !patient.form_rev && <FormButton key={patient.id} patient={patient} />)}
      </Card>
      <h2 class="eyebrow">Crews at {hospitalName(hospital)}</h2>
      {going.length === 0 ? (
        <Notice>Choose at least one patient.</Notice>
      ) : (
        <List>
          {crews.map((crew) => (
            <CrewRow key={crew.id} crew={crew} onPick={() => pick(crew.id)} />
          ))}
          <Row
            icon={Search}
            title="A crew that is not listed"
            detail={crews.length === 0 && "No other crew is known to be here"}
            onClick={() => setSearching(true)}
          />
        </List>
      )}
      {live.value ? (
        <Check checked={byCode} onChange={setByCode}>
          They have no signal: hand off by QR code
        </Check>
      ) : (
        <Notice title="You have no signal">
          Ask the duty officer by radio, then choose the crew. They scan a code on your phone.
        </Notice>
      )}
      {searching && (
        <Sheet title="Which crew?" onClose={() => setSearching(false)}>
          <UnitPicker except={unit.id} onPick={({ id }) => pick(id)} />
        </Sheet>
      )}
      {stopped && <Stopped {...stopped} onClose={() => setStopped(undefined)} />}
    </Screen>
  );
}
