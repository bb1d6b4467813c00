import { useState } from "preact/hooks";
import { Button, Card, Chips, Field, Form } from "../../ui";
import type { WhatIfRequest, WhatIfStart } from "../../wire/forecast";
import { FilePicker } from "../admin/file";
import { Select } from "../parts/select";

/** The form always gives a value, where a request may leave one to the server. */
export type Choices = Required<Omit<WhatIfRequest, "name" | "more_units">> & Pick<WhatIfRequest, "more_units">;

const MAP_KIB = 64;
const PLAN_KIB = 256;

const zonesWith = (zone: string) =>
  [...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort().map((value) => ({ value, label: value }));

interface Props {
  start: WhatIfStart;
  choices: Choices;
  onChange: (choices: Choices) => void;
  onRun?: () => unknown;
}

export function ChoicesCard({ start, choices, onChange, onRun }: Props) {
  const set = (change: Partial<Choices>) => onChange({ ...choices, ...change });
  const [draft, setDraft] = useState<WhatIfStart["plans"]>([]);
  const takePlan = async (file: File) => {
    const value = await file.text();
    setDraft([{ value, label: file.name }]);
    set({ other_plan: value });
  };
  const whole = (label: string, key: "fleet" | "more_units" | "cap_minutes", hint?: string) => (
    <Field
      label={label}
      hint={hint}
      inputMode="numeric"
      required={key !== "more_units"}
      maxLength={5}
      value={String(choices[key] || "")}
      onInput={(text) => set({ [key]: Number.parseInt(text, 10) || undefined })}
    />
  );
  return (
    <Card title="What to try">
      <Form onSubmit={() => onRun?.()}>
        <div class="pair">
          {whole("Transport units", "fleet")}
          {whole("More units", "more_units", "10% if blank")}
          {whole("Turnaround cap", "cap_minutes", "Minutes at hospital")}
        </div>
        <details class="board-details">
          <summary>Another plan, the time zone, or a map</summary>
          <div class="stack">
            <Chips
              label="Another plan"
              options={[{ value: "", label: "None" }, ...start.plans, ...draft]}
              value={choices.other_plan}
              onChange={(other_plan) => set({ other_plan })}
            />
            <FilePicker label="Choose a plan file" limitKiB={PLAN_KIB} onPick={takePlan} />
            <Select
              label="Time zone of the file"
              options={zonesWith(choices.zone)}
              value={choices.zone}
              onChange={(zone) => zone && set({ zone })}
            />
            <Field
              label="Map"
              hint="Names the columns that were missed or mistaken, one to a line, such as at_hospital: ED Arrive"
              multiline
              value={choices.map}
              onInput={(map) => set({ map })}
            />
            <FilePicker
              label="Choose a map file"
              limitKiB={MAP_KIB}
              onPick={async (file) => set({ map: await file.text() })}
            />
          </div>
        </details>
        {onRun && <Button submit>Replay again</Button>}
      </Form>
    </Card>
  );
}
