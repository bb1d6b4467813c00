import { useState } from "preact/hooks";
import { clockTime, count } from "../../display";
import { byId } from "../../rules/lists";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card, Check, Field, Form, Notice } from "../../ui";
import type { StationReport } from "../../wire/desk";

type StationCrews = Omit<StationReport, "id" | "at" | "by">;

const MOST = { suppression: 20, ems: 20, people: 200, trainees: 200, observers: 200 };

type Counted = keyof typeof MOST;
type Answers = Record<Counted | "officer" | "officer_id", string> & { keeps: boolean };

/** The suppression crews that dispatch counts: no more than the qualified people make. */
const countedCrews = ({ suppression_crews, qualified = Infinity }: StationCrews): number =>
  Math.min(suppression_crews, Math.floor(qualified / state().plan.desk.crew_size));

export function crewWords(crews: StationCrews): string {
  const counted = countedCrews(crews);
  const short = counted < crews.suppression_crews ? ` (${crews.suppression_crews} reported)` : "";
  const keeps = crews.keeps_crews ? ", kept with the ambulance out" : "";
  return `${count(counted, "suppression crew")}${short} and ${count(crews.ems_crews, "EMS crew")}${keeps}`;
}

export const reporterWords = ({ officer, officer_id, at }: StationReport): string =>
  `${officer} (${officer_id}), ${clockTime(at)}`;

export const withdrawCrews = (station: string) => save("station.withdrawn", { station }, { toast: "Report withdrawn" });

const answersOf = (report?: StationCrews): Answers => ({
  suppression: `${report?.suppression_crews ?? ""}`,
  ems: `${report?.ems_crews ?? ""}`,
  people: `${report?.qualified ?? ""}`,
  trainees: "",
  observers: "",
  keeps: report?.keeps_crews ?? false,
  officer: report?.officer ?? "",
  officer_id: report?.officer_id ?? "",
});

const crewsOf = (answers: Answers): StationCrews => ({
  suppression_crews: Number(answers.suppression),
  ems_crews: Number(answers.ems),
  qualified: answers.people ? Number(answers.people) - Number(answers.trainees) - Number(answers.observers) : undefined,
  keeps_crews: answers.keeps || undefined,
  officer: answers.officer.trim(),
  officer_id: answers.officer_id.trim(),
});

function faultOf(answers: Answers, key: Counted): string | undefined {
  if (!/^\d*$/.test(answers[key]) || Number(answers[key]) > MOST[key]) return `Type a whole number up to ${MOST[key]}.`;
  const apart = Number(answers.trainees) + Number(answers.observers);
  return key === "people" && apart > Number(answers.people)
    ? "Count the trainees and observers in this too."
    : undefined;
}

function Tally({ crews }: { crews: StationCrews }) {
  if (crews.qualified === undefined) return null;
  const counted = countedCrews(crews);
  return (
    <Notice tone={counted < crews.suppression_crews ? "warn" : "ok"}>
      {crews.qualified} qualified, and a crew takes {state().plan.desk.crew_size}. Dispatch will count{" "}
      {count(counted, "suppression crew")}.
    </Notice>
  );
}

export function CrewsForm({ station, onSaved }: { station: string; onSaved: () => unknown }) {
  const [answers, setAnswers] = useState(answersOf(byId(state().stations, station)));
  const text = (key: Counted | "officer" | "officer_id") => ({
    value: answers[key],
    onInput: (value: string) => setAnswers((was) => ({ ...was, [key]: value })),
  });
  const number = (key: Counted) => ({ ...text(key), inputMode: "numeric" as const, error: faultOf(answers, key) });
  const named = { required: true, maxLength: 64, pattern: ".*\\S.*" };
  const wrong = (Object.keys(MOST) as Counted[]).some((key) => faultOf(answers, key));
  const send = async () =>
    (await save("station.reported", { station, ...crewsOf(answers) }, { toast: "Saved: station crews" })) && onSaved();
  return (
    <Form onSubmit={send}>
      <div class="pair">
        <Field label="Suppression crews" {...number("suppression")} required />
        <Field label="EMS crews" {...number("ems")} required />
      </div>
      <Field label="People on duty" {...number("people")} hint="Everyone but the EMS crews. Optional." />
      <div class="pair">
        <Field label="Of them, trainees" {...number("trainees")} />
        <Field label="Of them, observers" {...number("observers")} />
      </div>
      {!wrong && <Tally crews={crewsOf(answers)} />}
      <Check checked={answers.keeps} onChange={(keeps) => setAnswers({ ...answers, keeps })}>
        We still have our crews with the ambulance out
      </Check>
      <div class="pair">
        <Field label="Ranking officer" {...text("officer")} {...named} />
        <Field label="Officer's ID" {...text("officer_id")} {...named} />
      </div>
      <Button kind="primary" submit disabled={wrong}>
        Report crews
      </Button>
    </Form>
  );
}

export function CurrentReport({ station }: { station: string }) {
  const report = byId(state().stations, station);
  if (!report) return <Notice>With no report, dispatch sends one suppression unit from this station.</Notice>;
  return (
    <Card title="Your report" tone="ok">
      <p>
        {crewWords(report)} <span class="row-detail">{reporterWords(report)}</span>
      </p>
      <Button kind="danger" onClick={() => withdrawCrews(station)}>
        Withdraw report
      </Button>
    </Card>
  );
}
