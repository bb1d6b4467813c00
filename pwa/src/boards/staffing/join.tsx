import { useState } from "preact/hooks";
import { stationName, UNIT_TYPES } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { transports } from "../../rules/units";
import type { Entry } from "../../session/save";
import { state } from "../../session/state";
import { Button, Chips, Field, Form, Notice, optionsOf, Sheet } from "../../ui";
import type { Surge, UnitSource } from "../../wire/desk";
import type { Unit } from "../../wire/state";
import { Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { stationOptions } from "../posting/places";

const TYPES = { als: UNIT_TYPES.als, bls: UNIT_TYPES.bls };

interface JoinProps {
  title: string;
  source: UnitSource;
  station?: string;
  surge?: Surge;
  /** Further records to save with the unit's joining. */
  also?: (unit: string) => Entry[];
}

function InReserve({ value, onPick }: { value: string; onPick: (unit: Unit) => void }) {
  const units = state().units.filter((unit) => transports(unit) && unit.reason === "reserve");
  if (units.length === 0) return null;
  const pick = (id: string) => units.filter((unit) => unit.id === id).forEach(onPick);
  return (
    <Chips
      label="In reserve"
      options={units.map(({ id }) => ({ value: id, label: id }))}
      value={value}
      onChange={pick}
    />
  );
}

/** Puts a surge, called-back or borrowed unit in service, whether or not the roster has it. */
export function JoinSheet({ title, source, station: advised = "", surge, also }: JoinProps) {
  const [name, setName] = useState("");
  const [type, setType] = useState<keyof typeof TYPES>(source === "surge" ? "bls" : "als");
  const [station, setStation] = useState(advised);
  const [approver, setApprover] = useState("");
  const [stopped, setStopped] = useState(false);
  const known = state().units.find(({ id }) => id.toLowerCase() === name.trim().toLowerCase());
  const unit = known?.id ?? name.trim();
  const taken = known && known.status !== "out_of_service" && known.status !== "driver_only";
  const planned = surge?.stations.find((each) => each.station === station);
  const asksApproval = source === "surge" && station !== "" && !planned && (!surge || surge.approver !== undefined);
  const approved_by = (asksApproval && approver.trim()) || undefined;
  const joined: Entry = { kind: "unit.joined", data: { unit, type, station, source, approved_by } };
  const rule = `${stationName(station)} needs the approval of ${surge?.approver}.`;
  const pick = (reserve: Unit) => {
    setName(reserve.id);
    setType(reserve.type === "als" ? "als" : "bls");
    setStation(advised || reserve.station);
  };
  const submit = () =>
    asksApproval && surge && !approved_by
      ? setStopped(true)
      : saveAndClose([joined, ...(also?.(unit) ?? [])], `${unit} is in service`);
  if (stopped) {
    const stop = { fact: () => joined, onClose: () => setStopped(false), onSaved: closeSheet };
    return <StopSheet title="Nobody has approved this" reasons={[rule]} {...stop} />;
  }
  return (
    <Sheet title={title} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Select
          label="Station"
          options={stationOptions(advised, ...(surge?.stations.map((each) => each.station) ?? []))}
          value={station}
          onChange={setStation}
        />
        {planned?.note && <Notice>{planned.note}</Notice>}
        {asksApproval && (
          <Field
            label="Approved by"
            value={approver}
            onInput={setApprover}
            maxLength={64}
            hint={surge ? rule : "If this is not one of the plan's surge stations"}
          />
        )}
        {source !== "mutual_aid" && <InReserve value={unit} onPick={pick} />}
        <Field
          label="Unit"
          value={name}
          onInput={setName}
          required
          maxLength={64}
          hint={
            known
              ? `${unit} is listed at ${stationName(known.station)}.`
              : "Its radio name. A new one joins the roster."
          }
          error={taken ? `${unit} is already in service. Use another name.` : undefined}
        />
        <Chips label="Type" options={optionsOf(TYPES)} value={type} onChange={setType} />
        <Button kind="primary" submit disabled={taken || !unit}>
          Put in service
        </Button>
      </Form>
    </Sheet>
  );
}
