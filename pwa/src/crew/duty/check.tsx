import { ClipboardCheck } from "lucide-preact";
import { useState } from "preact/hooks";
import { count, STATUSES } from "../../display";
import { StopSheet } from "../../display/stop-sheet";
import { go } from "../../session/route";
import { type Entry, saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card, Check, Chips, Notice, Screen } from "../../ui";
import type { UnitProps } from "../../unit";
import type { CrewMix } from "../../wire/desk";

const GRADES = [
  ["paramedics", "Paramedics", "paramedic"],
  ["nurses", "Nurses", "nurse"],
  ["emts", "EMTs", "EMT"],
] as const;
const NUMBERS = [0, 1, 2, 3, 4].map((value) => ({ value, label: `${value}` }));
const NOBODY: CrewMix = { paramedics: 0, nurses: 0, emts: 0 };

/** A paramedic may take an EMT's seat. */
const meets = (crew: CrewMix, least: CrewMix): boolean =>
  crew.paramedics >= least.paramedics &&
  crew.nurses >= least.nurses &&
  crew.paramedics + crew.emts >= least.paramedics + least.emts;

const inWords = (crew: CrewMix): string =>
  GRADES.flatMap(([grade, , noun]) => (crew[grade] ? [count(crew[grade], noun)] : [])).join(", ");

export function CheckScreen({ unit }: UnitProps) {
  const { minimums, confirm_by } = state().plan.desk;
  const [crew, setCrew] = useState(NOBODY);
  const [critical, setCritical] = useState(false);
  const [stopped, setStopped] = useState(false);
  const care = unit.type === "als" ? "als" : "bls";
  const least = { ...NOBODY, ...minimums?.[critical ? "critical_care" : care] };
  const rule = `The plan's minimum is ${inWords(least)}.${least.emts ? " A paramedic may take an EMT's seat." : ""}`;
  const entry: Entry = { kind: "unit.confirmed", data: { unit: unit.id, crew, critical_care: critical || undefined } };
  const confirm = async () => {
    if (!meets(crew, least)) setStopped(true);
    else if (await saveAll([entry], "Saved: status check")) go();
  };
  return (
    <Screen
      title="Daily status check"
      subtitle={<p class="muted small">Due each day by {confirm_by}</p>}
      back="#/"
      dock={
        <Button kind="primary" large icon={ClipboardCheck} disabled={!inWords(crew)} onClick={confirm}>
          Confirm status
        </Button>
      }
    >
      <Card
        title={`${unit.id} is ${STATUSES[unit.status].toLowerCase()}`}
        aside={<Button href="#/status">Change</Button>}
      />
      <Card title="Who is on board?">
        {GRADES.map(([grade, label]) => (
          <Chips
            key={grade}
            label={label}
            options={NUMBERS}
            value={crew[grade]}
            onChange={(people) => setCrew({ ...crew, [grade]: people })}
          />
        ))}
        {minimums?.critical_care && (
          <Check checked={critical} onChange={setCritical}>
            Running as critical care today
          </Check>
        )}
        {inWords(least) && <Notice tone={meets(crew, least) ? "ok" : "info"}>{rule}</Notice>}
      </Card>
      {stopped && (
        <StopSheet
          title="This crew is below the minimum"
          reasons={[rule, "Make up the crew, or go out of service for staffing."]}
          fact={() => entry}
          onClose={() => setStopped(false)}
          onSaved={() => go()}
        />
      )}
    </Screen>
  );
}
