import { useState } from "preact/hooks";
import { Button, Card, Chips, Field, Form } from "../../ui";
import type { WhatIfRequest, WhatIfStart } from "../../wire/forecast";
import { FilePicker } from "../admin/file";

export type Choices = Omit<WhatIfRequest, "name">;

const MAP_KIB = 64;
const PLAN_KIB = 256;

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
  const whole = (label: string, key: "fleet" | "more_units" | "cap_minutes") => (
    <Field
      label={label}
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
          {whole("More units (10% if blank)", "more_units")}
          {whole("Turnaround cap, min", "cap_minutes")}
        </div>
        <details class="whatif-more">
          <summary>Another plan, the time zone, or a map</summary>
          <div class="stack">
            <Chips
              label="Another plan"
              options={[{ value: "", label: "None" }, ...start.plans, ...draft]}
              value={choices.other_plan}
              onChange={(other_plan) => set({ other_plan })}
            />
            <FilePicker label="Choose a plan file" limitKiB={PLAN_KIB} onPick={takePlan} />
            <Zone zone={choices.zone} onChange={(zone) => set({ zone })} />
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

function Zone({ zone, onChange }: { zone: string; onChange: (zone: string) => void }) {
  return (
    <label class="field">
      <span class="field-label">Time zone of the file</span>
      <select class="input" value={zone} onChange={(event) => onChange(event.currentTarget.value)}>
        {[...new Set([zone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort().map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}
