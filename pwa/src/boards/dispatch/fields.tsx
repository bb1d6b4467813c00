import { hospitalOptions } from "../../display/options";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Check, Chips, Field } from "../../ui";
import { Select } from "../parts/select";
import type { Draft, Faults, TextKey } from "./draft";
import { PATTERNS } from "./priority";

export interface DraftProps {
  draft: Draft;
  faults: Faults;
  change: (fields: Partial<Draft>) => void;
}

const CODES = ([2, 3] as const).map((value) => ({ value, label: `Code ${value}` }));

const binder =
  ({ draft, faults, change }: DraftProps) =>
  (key: TextKey, maxLength = 64) => ({
    value: draft[key],
    error: faults[key],
    maxLength,
    onInput: (value: string) => change({ [key]: value }),
  });

function patternOptions() {
  const inUse = state().incidents.flatMap(({ pattern }) => pattern ?? []);
  return [...new Set([...PATTERNS, ...inUse])].map((value) => ({ value, label: value }));
}

function areaHint(area: string): string | undefined {
  const { stations, units } = state().roster;
  if (!area) return undefined;
  const known = byId(stations, area) ?? units.find(({ station }) => station === area);
  return known ? `Station ${area}` : "Not a station: taken as a run card";
}

function EmergencyFields(props: DraftProps) {
  const { draft, change } = props;
  const text = binder(props);
  return (
    <>
      <div class="pair">
        <Field label="Determinant" {...text("determinant")} />
        <Field label="Area or station" {...text("area")} hint={areaHint(draft.area.trim())} />
      </div>
      <Field label="Location" {...text("location", 500)} />
      <div class="pair">
        <Field label="Caller's phone" {...text("phone")} />
        <Select
          label="Pattern"
          none="Automatic"
          options={patternOptions()}
          value={draft.pattern}
          onChange={(pattern) => change({ pattern })}
        />
      </div>
      <div class="pair">
        <Field label="Highway direction" {...text("highway")} />
        <Field label="Stations needed" inputMode="numeric" {...text("stations")} />
      </div>
      <Field label="Latitude, longitude" {...text("position")} />
    </>
  );
}

function TransferFields(props: DraftProps) {
  const { draft, change } = props;
  const text = binder(props);
  return (
    <>
      <Select
        label="From"
        none="Another facility"
        options={hospitalOptions()}
        value={draft.from}
        onChange={(from) => change({ from })}
      />
      <Field label="To" {...text("to")} required />
      <div class="pair">
        <Field label="Miles" inputMode="decimal" {...text("miles")} required pattern=".*\d.*" />
        <Field label="Minutes in all" inputMode="numeric" {...text("minutes")} />
      </div>
      <Chips label="Urgency" options={CODES} value={draft.code} onChange={(code) => change({ code })} />
      <div>
        <Check checked={draft.local} onChange={(local) => change({ local, distant: false })}>
          Local
        </Check>
        <Check checked={draft.distant} onChange={(distant) => change({ distant, local: false })}>
          Beyond the next county
        </Check>
      </div>
      <div class="pair">
        <Field label="Pick-up place" {...text("location", 500)} />
        <Field label="Caller's phone" {...text("phone")} />
      </div>
    </>
  );
}

/** What can be said of a call, in the order that it is typed. */
export const CallFields = (props: DraftProps) =>
  props.draft.transfer ? <TransferFields {...props} /> : <EmergencyFields {...props} />;

export function NewCallFields(props: DraftProps) {
  const kinds = [
    { value: "call", label: "Emergency" },
    { value: "transfer", label: "Transfer" },
  ];
  return (
    <>
      {state().plan.desk.transfers && (
        <div class="board-unlabelled">
          <Chips
            label="Kind of call"
            options={kinds}
            value={props.draft.transfer ? "transfer" : "call"}
            onChange={(kind) => props.change({ transfer: kind === "transfer" })}
          />
        </div>
      )}
      <CallFields {...props} />
      <Field label="Call number" {...binder(props)("number")} hint="Made for you if left blank" />
    </>
  );
}
