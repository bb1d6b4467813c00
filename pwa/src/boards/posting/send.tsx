import { useState } from "preact/hooks";
import { count, stationName } from "../../display";
import { transports } from "../../rules/units";
import { Button, Form, Notice, ReasonField, Sheet } from "../../ui";
import type { Posting } from "../../wire/desk";
import { isFree } from "../dispatch/advice";
import { assignmentEntry } from "../dispatch/assignments";
import { Select } from "../parts/select";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { useAdvice } from "./advice";
import { stationOptions, unitChoices } from "./places";

export type Move = Pick<Posting["moves"][number], "unit" | "to" | "minutes">;

/** A reason marks the moves as the dispatcher's own choice. */
export function sendMoves(moves: Move[], reason?: string): Promise<void> {
  const own = reason === undefined ? {} : { against_advice: true, reason: reason.trim() };
  const entries = moves.map(({ unit, to, minutes }) =>
    assignmentEntry(unit, { post: to, eta_minutes: minutes, ...own }),
  );
  return saveAndClose(entries, `${moves.length === 1 ? moves[0]?.unit : count(moves.length, "unit")} posted`);
}

/** For the table's moves at an hour when they are not due. */
export function ChoiceSheet({ moves, why }: { moves: Move[]; why: string }) {
  const [reason, setReason] = useState("");
  return (
    <Sheet title="Move by the officer's choice" onClose={closeSheet}>
      <Form onSubmit={() => sendMoves(moves, reason)}>
        <Notice>{why}</Notice>
        <ul class="bullets">
          {moves.map(({ unit, to }) => (
            <li key={unit}>
              {unit} to {stationName(to)}
            </li>
          ))}
        </ul>
        <ReasonField value={reason} onInput={setReason} />
        <Button kind="primary" submit>
          Send to post
        </Button>
      </Form>
    </Sheet>
  );
}

export function FreeAmbulance(choice: { value: string; onChange: (unit: string) => void }) {
  const units = unitChoices((each) => transports(each) && isFree(each));
  return <Select label="Unit" options={units} {...choice} error={units.length ? undefined : "No ambulance is free."} />;
}

/** Posts any free ambulance to any station. A reason is asked only when that goes against fresh advice. */
export function PostSheet({ post = "" }: { post?: string }) {
  const { board, fresh } = useAdvice();
  const [unit, setUnit] = useState("");
  const [to, setTo] = useState(post);
  const [reason, setReason] = useState("");
  const posting = board?.posting;
  const advised = fresh ? posting?.moves.find((move) => move.unit === unit && move.to === to) : undefined;
  const against = fresh && unit !== "" && to !== "" && !(advised && posting?.due);
  const stations = stationOptions(to, ...(posting?.posts.map(({ station }) => station) ?? []));
  return (
    <Sheet title="Post a unit" onClose={closeSheet}>
      <Form onSubmit={() => sendMoves([advised ?? { unit, to }], against ? reason : undefined)}>
        <FreeAmbulance value={unit} onChange={setUnit} />
        <Select label="Post" options={stations} value={to} onChange={setTo} />
        {against && (
          <>
            <Notice tone="warn">{advised ? posting?.reason : "This is not one of the advised moves."}</Notice>
            <ReasonField value={reason} onInput={setReason} />
          </>
        )}
        <Button kind="primary" submit>
          Send to post
        </Button>
      </Form>
    </Sheet>
  );
}
