import { Plus, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, TimeField } from "../../display";
import type { Reading } from "../../rules/form/answers";
import { SIGNS } from "../../rules/form/fields";
import { nowInstant } from "../../session/time";
import { Button, Card, Field } from "../../ui";
import type { Faults } from "./faults";

interface ReadingProps {
  reading: Reading;
  index: number;
  faults: Faults;
  onChange: (reading: Reading | undefined) => void;
}

function ReadingFields({ reading, index, faults, onChange }: ReadingProps) {
  const [retiming, setRetiming] = useState(false);
  return (
    <fieldset class="crew-reading stack" aria-label={`Vitals ${index + 1}`}>
      <div class="spread">
        <strong class="grow">Taken {clockTime(reading.at)}</strong>
        <Button kind="quiet" onClick={() => setRetiming(!retiming)}>
          {retiming ? "Done" : "Change time"}
        </Button>
        <Button icon={Trash2} label={`Remove vitals ${index + 1}`} onClick={() => onChange(undefined)} />
      </div>
      {retiming && <TimeField label="Time taken" value={reading.at} onChange={(at) => onChange({ ...reading, at })} />}
      <div class="crew-signs">
        {SIGNS.map(({ id, label, unit, decimal }) => (
          <Field
            key={id}
            label={unit ? `${label} ${unit}` : label}
            inputMode={decimal ? "decimal" : "numeric"}
            maxLength={5}
            value={reading[id] ?? ""}
            error={faults[`vitals.${index}.${id}`]}
            onInput={(text) => onChange({ ...reading, [id]: text })}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function VitalsCard(props: {
  title: string;
  readings: Reading[];
  faults: Faults;
  onChange: (readings: Reading[]) => void;
}) {
  const { title, readings, faults, onChange } = props;
  const replace = (index: number) => (reading: Reading | undefined) =>
    onChange(reading ? readings.with(index, reading) : readings.toSpliced(index, 1));
  return (
    <Card title={title}>
      {readings.map((reading, index) => (
        <ReadingFields key={index} reading={reading} index={index} faults={faults} onChange={replace(index)} />
      ))}
      {faults.vitals && <p class="field-error">{faults.vitals}</p>}
      <Button icon={Plus} onClick={() => onChange([...readings, { at: nowInstant() }])}>
        Add vitals
      </Button>
    </Card>
  );
}
