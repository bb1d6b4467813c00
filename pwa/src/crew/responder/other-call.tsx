import { Chips, Field } from "../../ui";
import type { UnitProps } from "../../unit";
import type { Unit } from "../../wire/state";

export const otherCalls = (unit: Unit): string[] =>
  unit.assignments.flatMap(({ incident, extra }) =>
    incident && !extra && incident !== unit.incident ? [incident] : [],
  );

/** The call that the unit is going to instead: one of its other assignments, or a number heard by radio. */
export function OtherCall({
  unit,
  value,
  onChange,
}: UnitProps & { value: string; onChange: (incident: string) => void }) {
  const others = otherCalls(unit).map((incident) => ({ value: incident, label: incident }));
  return (
    <>
      {others.length > 0 && <Chips label="Also assigned to you" options={others} value={value} onChange={onChange} />}
      <Field
        label="Number of the other call"
        value={value}
        onInput={onChange}
        maxLength={64}
        hint="Leave it empty if you were not given one."
      />
    </>
  );
}
