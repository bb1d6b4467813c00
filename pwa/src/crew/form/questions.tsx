import { type Answers, type Rules, requires, shows } from "../../rules/form/answers";
import { AGE_UNITS, LABELS, RESUSCITATION, SEXES } from "../../rules/form/fields";
import { Card, Check, Chips, Field, optionsOf } from "../../ui";
import type { AddedField } from "../../wire/plan";
import type { Faults } from "./faults";
import { VitalsCard } from "./vitals";

interface Sheet {
  answers: Answers;
  rules: Rules;
  faults: Faults;
  change: (fields: Partial<Answers>) => void;
}

type Labelled = keyof typeof LABELS;
type Typed = Exclude<Labelled, "sex" | "priority" | "resuscitation" | "vitals">;

const LONG: Typed[] = ["history", "medications", "treatments", "notes"];
const PRIORITIES = ([1, 2, 3, 4] as const).map((value) => ({ value, label: String(value) }));
const COMPLAINTS = ["Fall", "Chest pain", "Breathing", "Abdominal pain", "Weakness"].map((value) => ({
  value,
  label: value,
}));

const marked = (label: string, required: boolean | undefined) => (required ? `${label} (required)` : label);

function Text({ sheet: { answers, rules, faults, change }, id }: { sheet: Sheet; id: Typed }) {
  if (!shows(rules, answers, id)) return null;
  return (
    <Field
      label={marked(LABELS[id], requires(rules, id))}
      type={id === "birth_date" ? "date" : "text"}
      inputMode={id === "age" ? "numeric" : undefined}
      multiline={LONG.includes(id)}
      maxLength={LONG.includes(id) ? 1000 : 200}
      value={answers[id] ?? ""}
      error={faults[id]}
      onInput={(text) => change({ [id]: text })}
    />
  );
}

function Choice({ sheet, id }: { sheet: Sheet; id: "sex" | "priority" | "resuscitation" }) {
  const { answers, rules, faults, change } = sheet;
  const options = { sex: optionsOf(SEXES), priority: PRIORITIES, resuscitation: optionsOf(RESUSCITATION) }[id];
  if (!shows(rules, answers, id)) return null;
  const toggle = (value: string | number) => change({ [id]: value === answers[id] ? undefined : value });
  return (
    <Chips<string | number>
      label={marked(LABELS[id], requires(rules, id))}
      options={options}
      value={answers[id]}
      error={faults[id]}
      onChange={toggle}
    />
  );
}

function Added({ sheet: { answers, faults, change }, field }: { sheet: Sheet; field: AddedField }) {
  const shared = {
    label: marked(field.label, field.required),
    value: answers.extra[field.id] ?? "",
    error: faults[`extra.${field.id}`],
  };
  const set = (text: string) => change({ extra: { ...answers.extra, [field.id]: text } });
  if (field.type !== "choice")
    return (
      <Field {...shared} inputMode={field.type === "number" ? "decimal" : undefined} maxLength={200} onInput={set} />
    );
  const options = (field.options ?? []).map((value) => ({ value, label: value }));
  return <Chips {...shared} options={options} onChange={(value) => set(value === shared.value ? "" : value)} />;
}

/** Every question that the plan asks, the most needed first. */
export function Questions(sheet: Sheet) {
  const { answers, rules, faults, change } = sheet;
  const text = (...ids: Typed[]) => ids.map((id) => <Text key={id} sheet={sheet} id={id} />);
  const any = (...ids: string[]) => ids.some((id) => !rules.hide.includes(id));
  return (
    <>
      <Card>
        {text("chief_complaint")}
        <Chips
          label="Common complaints"
          options={COMPLAINTS}
          value={answers.chief_complaint}
          onChange={(chief_complaint) => change({ chief_complaint })}
        />
        <Choice sheet={sheet} id="priority" />
        {text("onset")}
      </Card>
      {any("last_name", "first_name", "age", "birth_date", "sex") && (
        <Card title="Patient">
          {any("identity_unknown") && (
            <Check
              checked={answers.identity_unknown ?? false}
              onChange={(identity_unknown) => change({ identity_unknown })}
            >
              Identity unknown
            </Check>
          )}
          <div class="pair">{text("last_name", "first_name")}</div>
          <div class="crew-age">{text("age", "birth_date")}</div>
          {answers.age && any("age_unit") && (
            <Chips
              label="Counted in"
              options={optionsOf(AGE_UNITS)}
              value={answers.age_unit ?? "years"}
              onChange={(age_unit) => change({ age_unit })}
            />
          )}
          <Choice sheet={sheet} id="sex" />
        </Card>
      )}
      {any("vitals") && (
        <VitalsCard
          title={marked("Vitals", requires(rules, "vitals"))}
          readings={answers.vitals}
          faults={faults}
          onChange={(vitals) => change({ vitals })}
        />
      )}
      {any("allergies", "medications", "history", "resuscitation") && (
        <Card title="Background">
          {text("allergies", "medications", "history")}
          <Choice sheet={sheet} id="resuscitation" />
        </Card>
      )}
      {(any("treatments", "notes", "clinician") || rules.add.length > 0) && (
        <Card title="Care given">
          {text("treatments", "notes")}
          {rules.add.map((field) => (
            <Added key={field.id} sheet={sheet} field={field} />
          ))}
          {text("clinician")}
        </Card>
      )}
    </>
  );
}
