import { ListChecks } from "lucide-preact";
import { useState } from "preact/hooks";
import { save, saveAll } from "../session/save";
import { state } from "../session/state";
import { Button, Card, Chips, Field, Form, Notice } from "../ui";
import { statusEntry, type UnitProps } from "../unit";
import type { Assignment } from "../wire/state";

interface OrderProps {
  assignment: Assignment;
}

const HEAD_COUNTS = Array.from({ length: 10 }, (_, index) => ({ value: index + 1, label: `${index + 1}` }));
const ENDINGS: Record<string, string> = { one: "st", two: "nd", few: "rd" };

/** "2nd due". */
export const dueWords = (due: number): string =>
  `${due}${ENDINGS[new Intl.PluralRules("en", { type: "ordinal" }).select(due)] ?? "th"} due`;

function Given({ what, answer, onChange }: { what: string; answer: string | number; onChange: () => void }) {
  return (
    <div class="spread">
      <p class="grow">
        <span class="row-detail">{what}</span> {answer}
      </p>
      <Button kind="quiet" label={`Change ${what.toLowerCase()}`} onClick={onChange}>
        Change
      </Button>
    </div>
  );
}

function Route({ assignment: { id, route } }: OrderProps) {
  const [typed, setTyped] = useState<string>();
  const send = async () =>
    (await save("assignment.acknowledged", { assignment: id, route: typed?.trim() }, { toast: "Saved: route" })) &&
    setTyped(undefined);
  if (route && typed === undefined) return <Given what="Route" answer={route} onChange={() => setTyped(route)} />;
  return (
    <Form onSubmit={send}>
      <Field label="Which route will you take?" value={typed ?? ""} onInput={setTyped} maxLength={200} />
      <Button kind="primary" submit disabled={!typed?.trim()}>
        Send route
      </Button>
    </Form>
  );
}

/** The route is asked for after the acknowledgement, so that typing never holds that up. */
export function PostOrder({ assignment }: OrderProps) {
  const within = state().plan.desk.post_within_minutes;
  if (within === undefined) return null;
  return (
    <>
      {within > 0 && <p>Stay within {within} min of the post.</p>}
      {assignment.acknowledged_at && <Route assignment={assignment} />}
    </>
  );
}

/** Giving the head count also acknowledges the call. */
export function HeadCount({ unit, assignment: { id, head_count } }: UnitProps & OrderProps) {
  const [changing, setChanging] = useState(false);
  const give = async (people: number) =>
    (await save("assignment.acknowledged", { assignment: id, head_count: people }, { toast: "Saved: head count" })) &&
    setChanging(false);
  if (!state().plan.desk.reports_crews || (unit.type !== "engine" && unit.type !== "paramedic_engine")) return null;
  if (head_count && !changing)
    return <Given what="Head count" answer={head_count} onChange={() => setChanging(true)} />;
  return (
    <Chips label="Head count, less trainees and observers" options={HEAD_COUNTS} value={head_count} onChange={give} />
  );
}

export function ExtraOrder({ unit, assignment: { incident, acknowledged_at } }: UnitProps & OrderProps) {
  const work = () => saveAll([statusEntry(unit, { status: "on_scene", incident })], "Saved: on scene");
  return (
    <>
      <Notice title="Report to the incident commander">Stay uncommitted until command gives you work.</Notice>
      {acknowledged_at && unit.status === "available" && <Button onClick={work}>Command put us to work</Button>}
    </>
  );
}

export function AidChecklist({ unit }: UnitProps) {
  const agency = unit.assignments.find(({ aid }) => aid)?.aid;
  const steps = state().plan.desk.aid_checklist;
  if (!agency || steps.length === 0) return null;
  return (
    <Card title={`While lent to ${agency}`} aside={<ListChecks class="muted" size={22} aria-hidden />}>
      <ol class="bullets small">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
    </Card>
  );
}
