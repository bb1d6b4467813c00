import { Badge, Card, Chips, Screen, type Tone } from "../../ui";
import type { Acuity } from "../../wire/terms";

const GUIDE: Record<Acuity, { name: string; tone: Tone; picture: string; examples: string; care: string }> = {
  1: {
    name: "In extremis",
    tone: "danger",
    picture: "Airway, breathing or circulation is failing now.",
    examples: "Arrest, deep shock, failing breathing, an airway you cannot open, bleeding you cannot stop.",
    care: "Code 3 to the closest hospital, BLS and ALS at once",
  },
  2: {
    name: "Severe distress",
    tone: "danger",
    picture: "Very unwell and cannot wait. Vitals are often far from normal.",
    examples:
      "Injury to several systems, breathing that needs CPAP or a nebulizer, a seizure in progress, cardiac pain that nitro does not ease or marked confusion, with abnormal vitals.",
    care: "Code 3, ALS",
  },
  3: {
    name: "Moderate distress",
    tone: "high",
    picture: "Stable for now, but will get worse if left. Vitals may be a little off.",
    examples:
      "Cardiac pain eased by nitro, wheeze eased by an inhaler, one injury that needs injected pain relief, just after a seizure, a serious mechanism of injury.",
    care: "Code 2, non-invasive ALS",
  },
  4: {
    name: "Mild distress",
    tone: "warn",
    picture: "Stable, with normal vitals and at most some discomfort.",
    examples:
      "A small limb injury or burn, a feverish child who breathes easily, an older person with one local complaint.",
    care: "Code 2, BLS",
  },
  5: {
    name: "No distress",
    tone: "ok",
    picture: "Normal vitals, nothing of note on examination, and no treatment needed.",
    examples: "Choking that has cleared with no complaint, a trivial injury, a long-standing pain or illness.",
    care: "Code 2; may decline transport",
  },
};

const LEVELS = [1, 2, 3, 4, 5] as const;

export function AcuityChips({ value, onChange }: { value: Acuity | undefined; onChange: (acuity: Acuity) => unknown }) {
  return (
    <>
      <Chips
        label="Patient's acuity"
        options={LEVELS.map((level) => ({ value: level, label: String(level) }))}
        value={value}
        onChange={onChange}
      />
      <p class="muted small">
        {value ? `${GUIDE[value].name}. ${GUIDE[value].picture}` : "1 is in extremis; 5 is no distress."}
      </p>
    </>
  );
}

export function GuideScreen() {
  return (
    <Screen title="Acuity guide" back="#/">
      {LEVELS.map((level) => {
        const { name, tone, picture, examples, care } = GUIDE[level];
        return (
          <Card key={level} tone={tone} title={`${level} · ${name}`}>
            <p>{picture}</p>
            <p class="muted small">{examples}</p>
            <p>
              <Badge tone={tone}>{care}</Badge>
            </p>
          </Card>
        );
      })}
      <p class="muted small">A reminder only. Your own protocols and judgement come first.</p>
    </Screen>
  );
}
