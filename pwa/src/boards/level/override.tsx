import { useState } from "preact/hooks";
import { duration, fullTime } from "../../display";
import { state } from "../../session/state";
import { clock } from "../../session/time";
import { instant } from "../../sync/clock";
import { Button, Chips, Field, Form, ReasonField, Sheet } from "../../ui";
import { instantAt, zoned } from "../../ui/zoned";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { levelName } from "./summary";

const HOUR = 3_600_000;

const readingIn = (hours: number) => zoned(clock.now() + hours * HOUR, state().plan.time_zone).time;

/** The next time within a day that the agency's clocks read `text`. */
function nextReading(text: string): number | undefined {
  const now = clock.now();
  const at = instantAt(text, state().plan.time_zone, now + 12 * HOUR, now + 24 * HOUR);
  return at !== undefined && at > now ? at : undefined;
}

export function OverrideSheet() {
  const [level, setLevel] = useState(state().level.id);
  const [reason, setReason] = useState("");
  const [typed, setTyped] = useState(readingIn(1));
  const [spans] = useState(() => [1, 2, 4, 8].map((hours) => ({ value: readingIn(hours), label: `${hours} h` })));
  const until = nextReading(typed);
  const submit = () =>
    until &&
    saveAndClose(
      [{ kind: "level.set", data: { level, reason: reason.trim(), until: instant(until) } }],
      `${levelName(level)} set`,
    );
  const levels = state().plan.levels.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Sheet title="Override the level" onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Chips label="Level" options={levels} value={level} onChange={setLevel} />
        <ReasonField value={reason} onInput={setReason} hint="Everyone can read this. Name no patient." />
        <Chips label="Hold for" options={spans} value={typed} onChange={setTyped} />
        <Field
          label="Until"
          inputMode="numeric"
          value={typed}
          onInput={setTyped}
          hint={until ? `${fullTime(instant(until))}, in ${duration(until - clock.now() + 59_999)}` : undefined}
          error={until ? undefined : "Type a 24-hour time within the next day, such as 1405."}
        />
        <Button kind="primary" submit disabled={!reason.trim() || !until}>
          Set {levelName(level)}
        </Button>
      </Form>
    </Sheet>
  );
}
