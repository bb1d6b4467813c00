import { useState } from "preact/hooks";
import { clockTime, STATUSES, UNIT_TYPES } from "../../display";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { newId, save } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, Chips, Form, List, optionsOf, Row, Sheet } from "../../ui";
import type { DeclineReason, Desk, DeskCall } from "../../wire/desk";
import { deskAdvice } from "../parts/advice";
import { may } from "../parts/rights";
import { LongList, Quiet, Section } from "../parts/section";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import { isFree, lastAdvice } from "./advice";
import { assignmentEntry } from "./assignments";
import { transferWords } from "./card";

const REASONS: Record<DeclineReason, string> = {
  distance: "Too far",
  peak_hours: "Peak hours",
  no_unit: "No unit",
  other: "Other",
};

export function DeclineSheet({ id }: { id: string }) {
  const [reason, setReason] = useState<DeclineReason | undefined>(lastAdvice(id)?.transfer?.blocked);
  const submit = () =>
    reason && saveAndClose([{ kind: "transfer.declined", data: { incident: id, reason } }], `Transfer ${id} declined`);
  return (
    <Sheet title={`Decline transfer ${id}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Chips label="Reason" options={optionsOf(REASONS)} value={reason} onChange={setReason} />
        <p class="muted small">It is listed for review, and those whom the plan names are told.</p>
        <Button kind="danger" submit disabled={!reason}>
          Decline transfer
        </Button>
      </Form>
    </Sheet>
  );
}

/** Covers the station that the last-resort unit leaves. */
function EngineSheet({ station }: { station: string }) {
  const engines = state().units.filter((unit) => isFree(unit) && unit.type.endsWith("engine"));
  return (
    <Sheet title={`Move an engine to station ${station}`} onClose={closeSheet}>
      {engines.length === 0 && <Quiet>No engine on the roster is available. Ask for one by radio.</Quiet>}
      <List>
        {engines.map((unit) => (
          <Row
            key={unit.id}
            title={unit.id}
            detail={`${UNIT_TYPES[unit.type]}, station ${unit.station}`}
            onClick={() =>
              saveAndClose([assignmentEntry(unit.id, { post: station })], `${unit.id} posted to ${station}`)
            }
          />
        ))}
      </List>
    </Sheet>
  );
}

/** The last-resort unit leaves its station bare, whether it was sent by accepting the advice or by hand. */
export function askForEngine(entry: DeskCall | undefined, sent: string[]): void {
  const station = entry?.advice.units.some((unit) => sent.includes(unit)) && entry.transfer?.engine_to;
  if (station) openSheet(<EngineSheet station={station} />);
}

export function CallBackPrompt() {
  const callBacks = deskAdvice.value.board?.call_backs;
  const underWay = callBacks?.open.some(({ outcome }) => !outcome);
  const start = () =>
    save("callback.started", { call_back: newId(), station: callBacks?.station }, { toast: "Call-back started" });
  return (
    <div class="spread">
      <p class="grow">A transfer this long may need staff called back.</p>
      {underWay && <Button href={href("staffing")}>See the call-back</Button>}
      {callBacks && !underWay && may("callback.started") && <Button onClick={start}>Start a call-back</Button>}
    </div>
  );
}

export function Rotation({ units }: { units: string[] }) {
  if (units.length === 0) return null;
  return (
    <Section title="Night rotation">
      <ol class="calls-rotation">
        {units.map((id, index) => {
          const unit = byId(state().units, id);
          return (
            <li key={id}>
              <Badge tone={isFree(unit) ? "ok" : "neutral"}>
                {index + 1}. {id} {unit && unit.status !== "available" && `· ${STATUSES[unit.status]}`}
              </Badge>
            </li>
          );
        })}
      </ol>
    </Section>
  );
}

export function Declined({ transfers }: { transfers: Desk["declined"] }) {
  return (
    <Section title="Declined transfers">
      {transfers.length === 0 && <Quiet>None lately.</Quiet>}
      <LongList items={transfers}>
        {(each) => (
          <Row
            key={each.incident}
            title={`${each.incident}: ${REASONS[each.reason]}`}
            detail={`Code ${each.code} · ${transferWords(each)}. Asked ${clockTime(each.requested_at)}, declined ${clockTime(each.at)} by ${each.by}.`}
          />
        )}
      </LongList>
    </Section>
  );
}
