import { ArrowDown } from "lucide-preact";
import { useState } from "preact/hooks";
import { STATUSES, UNIT_TYPES } from "../../display";
import { byId } from "../../rules/lists";
import { state } from "../../session/state";
import { Button, Form, Notice, type Option, Sheet } from "../../ui";
import type { Incident } from "../../wire/state";
import { useDeskAdvice } from "../parts/advice";
import { may } from "../parts/rights";
import { Select } from "../parts/select";
import { closeSheet } from "../parts/sheets";
import { currentAdvice, isFree } from "./advice";
import { listUnits, sendUnits } from "./assignments";
import { Candidates } from "./candidates";
import { useSendQuestions } from "./send-questions";
import { askForEngine } from "./transfers";

const everyUnit = (): Option<string>[] =>
  state()
    .units.toSorted((a, b) => Number(isFree(b)) - Number(isFree(a)))
    .map(({ id, type, status }) => ({ value: id, label: `${id} · ${STATUSES[status]} · ${UNIT_TYPES[type]}` }));

/** What the plan says of a call, beside a choice that is about to be made. */
export function AdviceNote({ call }: { call: Incident }) {
  const entry = currentAdvice(call);
  const coming = listUnits(call.units.map(({ id }) => id));
  if (!call.pending) {
    const standing = call.closed_at ? "This call is closed." : coming && `This call already has ${coming}.`;
    return standing ? <Notice tone="warn">{standing}</Notice> : null;
  }
  if (!entry) return <Notice tone="warn">There is no fresh advice for this call. The choice is yours.</Notice>;
  const { units, reason, below_minimum } = entry.advice;
  return (
    <Notice tone={below_minimum ? "high" : "info"} title={units.length ? `Advised: ${listUnits(units)}` : undefined}>
      {reason}
    </Notice>
  );
}

/** Moves the focus to the unanswered question, which is often out of view below a long list of units. */
const focusUnanswered = () =>
  document.querySelector<HTMLElement>("dialog[open] :is(.notice input:not(:checked), input:required)")?.focus();

/** Every unit that could go to a call, for the dispatcher's own choice. */
export function ChooseSheet({ id }: { id: string }) {
  useDeskAdvice();
  const [picked, setPicked] = useState("");
  const [ticked, setTicked] = useState<string[]>([]);
  const call = byId(state().incidents, id);
  const entry = currentAdvice(call);
  const units = state().units.filter((unit) => unit.id === picked || ticked.includes(unit.id));
  const chosen = units.map((unit) => unit.id);
  const { fields, terms, owed, ready } = useSendQuestions(units, id);
  const tick = (unit: string, on: boolean) => {
    setTicked((was) => (on ? [...was, unit] : was.filter((each) => each !== unit)));
    if (unit === picked) setPicked("");
  };
  const submit = async () => {
    if (!(await sendUnits(id, entry, chosen, terms))) return;
    closeSheet();
    askForEngine(entry, chosen);
  };
  const sends = may("assignment.made");
  return (
    <Sheet title={sends ? `Assign a unit to call ${id}` : `Candidates for call ${id}`} onClose={closeSheet}>
      {call && <AdviceNote call={call} />}
      {sends ? (
        <Form onSubmit={submit}>
          <Select
            label="Unit"
            none="Any unit, or tick below"
            options={everyUnit()}
            value={picked}
            onChange={setPicked}
          />
          <Candidates call={call} entry={entry} chosen={chosen} onChange={tick} />
          {chosen.length > 0 && fields}
          <div class="stack calls-send">
            {owed && (
              <Button kind="quiet" icon={ArrowDown} onClick={focusUnanswered}>
                {owed}
              </Button>
            )}
            <Button kind="primary" submit disabled={!ready}>
              Send assignment
            </Button>
          </div>
        </Form>
      ) : (
        <Candidates call={call} entry={entry} chosen={[]} />
      )}
    </Sheet>
  );
}
