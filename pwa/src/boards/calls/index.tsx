import { Headset, Keyboard } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { state } from "../../session/state";
import { Button, Chips, Empty, Field, Screen } from "../../ui";
import type { Incident } from "../../wire/state";
import { isHeld, pendingCalls } from "../dispatch/advice";
import { HeldCallsDue } from "../dispatch/held";
import { listenForKeys, showKeys } from "../dispatch/keys";
import { LevelStrip, StaleAdvice } from "../dispatch/level-strip";
import { changeDraft, NewCallForm } from "../dispatch/new-call";
import { Declined, Rotation } from "../dispatch/transfers";
import { FeedQuiet } from "../level/summary";
import { deskAdvice, useDeskAdvice } from "../parts/advice";
import { openCalls } from "../parts/outstanding";
import { may } from "../parts/rights";
import { LongList, Quiet, Section } from "../parts/section";
import { DueTasks } from "../tasks/due";
import { ActiveCall, answersTo } from "./active";
import { PendingCall } from "./pending";
import { Prompts } from "./prompts";
import "../dispatch/dispatch.css";

const Aside = () => (
  <div class="cluster calls-head">
    <span class="cluster rail-only">
      <Prompts />
    </span>
    <LevelStrip />
    <span class="rail-only">
      <Button kind="quiet" icon={Keyboard} onClick={showKeys}>
        Keys
      </Button>
    </span>
  </div>
);

const Count = ({ of }: { of: unknown[] }) => <span class="muted numeric">{of.length}</span>;

const PendingList = ({ calls }: { calls: Incident[] }) => (
  <LongList items={calls} cards>
    {(call) => <PendingCall key={call.id} call={call} />}
  </LongList>
);

function Queue() {
  const calls = pendingCalls();
  const waiting = calls.filter((call) => !isHeld(call));
  const held = calls.filter(isHeld);
  return (
    <div class="stack loose calls-queue">
      <div class="board-actions phone-only calls-prompts">
        <Prompts />
      </div>
      <Section title="Waiting for a unit" aside={<Count of={waiting} />}>
        {waiting.length === 0 && (
          <Empty icon={Headset} title="No call is waiting">
            A new call comes here with the response advised at {state().level.name}.
          </Empty>
        )}
        <PendingList calls={waiting} />
      </Section>
      {held.length > 0 && (
        <Section title="Held" aside={<Count of={held} />}>
          <PendingList calls={held} />
        </Section>
      )}
    </div>
  );
}

/** Up to this many calls fit on the screen, so no search is offered. */
const FEW = 5;

function Active({ calls }: { calls: Incident[] }) {
  const [search, setSearch] = useState("");
  const found = calls.filter((call) => answersTo(call, search));
  const board = state().plan.desk.transfers && deskAdvice.value.board;
  return (
    <div class="stack loose calls-active">
      {board && <Rotation units={board.rotation} />}
      <Section title="Active calls" aside={<Count of={calls} />}>
        {(calls.length > FEW || search) && (
          <Field label="Find a call or unit" type="search" value={search} onInput={setSearch} />
        )}
        {found.length === 0 && <Quiet>{search ? "No active call matches." : "No unit is on a call."}</Quiet>}
        <LongList items={found} cards>
          {(call) => <ActiveCall key={call.id} call={call} />}
        </LongList>
      </Section>
      {board && <Declined transfers={board.declined} />}
    </div>
  );
}

/** Entry, the queue and the active calls side by side. A narrow screen shows one at a time. */
export default function Calls() {
  useDeskAdvice();
  const [pane, setPane] = useState("queue");
  const entry = useRef<HTMLDivElement>(null);
  const enters = may("incident.opened");
  const focusForm = () => entry.current?.querySelector<HTMLElement>("input, select")?.focus();
  const enter = (transfer: boolean) => {
    if (!enters) return;
    changeDraft({ transfer: transfer && state().plan.desk.transfers });
    setPane("entry");
    // After the redraw, and before the next key.
    queueMicrotask(focusForm);
  };
  const saved = () => {
    setPane("queue");
    scrollTo(0, 0);
    queueMicrotask(focusForm);
  };
  useLayoutEffect(() => listenForKeys(enter), []);
  const active = openCalls()
    .filter((call) => !call.pending)
    .reverse();
  const panes = [
    { value: "queue", label: `Queue ${pendingCalls().length}` },
    { value: "active", label: `Active ${active.length}` },
    ...(enters ? [{ value: "entry", label: "New call" }] : []),
  ];
  return (
    <Screen title="Calls" aside={<Aside />} wide>
      <HeldCallsDue onShow={() => setPane("queue")} />
      <StaleAdvice last={deskAdvice.value.board} />
      <FeedQuiet />
      <div class="board-unlabelled phone-only">
        <Chips label="Part of the screen" options={panes} value={pane} onChange={setPane} />
      </div>
      <div class="calls-desk" data-pane={pane}>
        {enters && (
          <div class="stack loose calls-entry">
            <div class="card" ref={entry}>
              <Section title="New call" aside={<kbd aria-hidden>N</kbd>}>
                <NewCallForm onSaved={saved} />
              </Section>
            </div>
            <div class="rail-only">
              <DueTasks />
            </div>
          </div>
        )}
        <Queue />
        <Active calls={active} />
      </div>
    </Screen>
  );
}
