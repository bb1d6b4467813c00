import { useState } from "preact/hooks";
import { patientLabel } from "../../display/options";
import { byId } from "../../rules/lists";
import { patientStops, receiverStops } from "../../rules/stops";
import { state } from "../../session/state";
import { Button, Check, Chips, Form, Notice, Sheet } from "../../ui";
import { stopWords } from "../../unit/handoff-stops";
import type { Patient } from "../../wire/state";
import { heldBy } from "../parts/outstanding";
import { closeSheet } from "../parts/sheets";
import { PatientMarks } from "../parts/waits";
import { levelStop } from "./handoff";
import { beingHandedOff, requestHandoffs, requestLabel } from "./proposals";

function stopsFor(patients: Patient[]): string[] {
  const codes = patientStops(patients).map(({ code }) => code);
  const stops = [
    levelStop(),
    codes.includes("not_bls") && "Only BLS patients may be handed to another crew.",
    codes.includes("no_short_form") && "Each patient first needs a short form.",
    patients.some(({ id }) => beingHandedOff(id)) && "A patient is already in a handoff. Cancel that one first.",
  ];
  return stops.filter((stop) => stop !== false);
}

/** Starts any handoff by hand, from one unit to another at the same hospital. */
export function StartHandoffSheet({ hospital, from }: { hospital: string; from: string }) {
  const [staying, setStaying] = useState<string[]>([]);
  const [to, setTo] = useState<string>();
  const held = heldBy(from);
  const going = held.filter(({ id }) => !staying.includes(id));
  const others = (byId(state().hospitals, hospital)?.units ?? []).filter(({ id }) => id !== from);
  const receiver = byId(others, to);
  const patients = going.map(({ id }) => id);
  const full = receiver ? receiverStops(state(), { hospital, to_unit: receiver.id, patients }) : [];
  const stops = [...stopsFor(going), ...full.map((stop) => stopWords(stop))];
  const submit = async () => {
    if (to && (await requestHandoffs(hospital, [{ from_unit: from, to_unit: to, patients }]))) closeSheet();
  };
  return (
    <Sheet title={`Hand off from ${from}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        {held.map((patient) => (
          <Check
            key={patient.id}
            checked={going.includes(patient)}
            onChange={(goes) => setStaying(goes ? staying.filter((id) => id !== patient.id) : [...staying, patient.id])}
          >
            {patientLabel(patient)} <PatientMarks patient={patient} />
          </Check>
        ))}
        <Chips
          label="To"
          options={others.map(({ id, free }) => ({ value: id, label: `${id} · ${free} free` }))}
          value={to}
          onChange={setTo}
          error={others.length ? undefined : "No other unit is at this hospital."}
        />
        {stops.length > 0 && <Notice tone="danger">{stops.join(" ")}</Notice>}
        <Button kind="primary" submit disabled={!receiver || going.length === 0 || stops.length > 0}>
          {requestLabel()}
        </Button>
      </Form>
    </Sheet>
  );
}
