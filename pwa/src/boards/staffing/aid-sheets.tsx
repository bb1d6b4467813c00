import { useState } from "preact/hooks";
import { type Entry, newId } from "../../app/save";
import { state } from "../../app/state";
import { transports } from "../../crew/unit";
import { byId } from "../../overlay/effect";
import { Button, Chips, Field, Form, Notice, optionsOf, ReasonField, Sheet } from "../../ui";
import type { Aid } from "../../wire/desk";
import { isFree } from "../calls/advice";
import { Select } from "../parts/select";
import { useAdvice } from "../posting/advice";
import { unitChoices } from "../posting/places";
import { closeSheet, saveAndClose } from "../sheets";

const NAMED = { required: true, maxLength: 64, pattern: ".*\\S.*" };

export const DECLINED_FOR: Record<NonNullable<Aid["declined_for"]>, string> = {
  no_unit: "No unit to spare",
  plan: "The plan does not allow it",
  too_far: "Too far",
  other: "Another reason",
};

/** Each record holds the whole request as it then stands, and none of the advice. */
export function aidEntry(request: Aid, change: Partial<Aid> = {}): Entry {
  const { aid, direction, agency, state, determinant, unit, declined_for } = { ...request, ...change };
  return { kind: "aid.recorded", data: { aid, direction, agency, state, determinant, unit, declined_for } };
}

export function RequestSheet({ direction }: Pick<Aid, "direction">) {
  const partners = state().plan.desk.aid_partners.map((name) => ({ value: name, label: name }));
  const [agency, setAgency] = useState("");
  const [code, setCode] = useState("");
  const determinant = code.trim() || undefined;
  const submit = () =>
    saveAndClose(
      [aidEntry({ aid: newId(), direction, agency: agency.trim(), state: "requested", determinant })],
      "Request recorded",
    );
  return (
    <Sheet title={direction === "in" ? "We ask for a unit" : "They ask for a unit"} onClose={closeSheet}>
      <Form onSubmit={submit}>
        {partners.length > 0 && <Chips label="Partners" options={partners} value={agency} onChange={setAgency} />}
        <Field label="Agency" value={agency} onInput={setAgency} {...NAMED} />
        {direction === "out" && (
          <Field
            label="Determinant"
            value={code}
            onInput={setCode}
            maxLength={64}
            hint="Such as 10-D-2, if they gave one"
          />
        )}
        <Button kind="primary" submit>
          Record request
        </Button>
      </Form>
    </Sheet>
  );
}

export function DeclineSheet({ request, advised }: { request: Aid; advised: boolean }) {
  const [reason, setReason] = useState<Aid["declined_for"]>(advised ? "plan" : undefined);
  const submit = () =>
    saveAndClose([aidEntry(request, { state: "declined", declined_for: reason })], "Request declined");
  return (
    <Sheet title={`Decline ${request.agency}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        <Chips label="Reason" options={optionsOf(DECLINED_FOR)} value={reason} onChange={setReason} />
        <Button kind="danger" submit disabled={!reason}>
          Decline request
        </Button>
      </Form>
    </Sheet>
  );
}

/** Opens their call and sends our unit to it, in one step. */
export function LendSheet({ request }: { request: Aid }) {
  const { board, fresh } = useAdvice();
  const [unit, setUnit] = useState("");
  const [number, setNumber] = useState("");
  const [place, setPlace] = useState("");
  const [reason, setReason] = useState("");
  const advised = fresh ? board?.aid.find(({ aid }) => aid === request.aid) : undefined;
  const against = advised?.advice === "decline";
  const incident = number.trim();
  const taken = byId(state().incidents, incident) !== undefined;
  const own = against ? { against_advice: true, reason: reason.trim() } : {};
  const entries = (): Entry[] => [
    aidEntry(request, { state: "granted", unit }),
    {
      kind: "incident.opened",
      data: { incident, determinant: request.determinant, location: place.trim() || undefined },
    },
    { kind: "assignment.made", data: { assignment: newId(), unit, incident, aid: request.agency, ...own } },
  ];
  return (
    <Sheet title={`Lend a unit to ${request.agency}`} onClose={closeSheet}>
      <Form onSubmit={() => saveAndClose(entries(), `${unit} assigned`)}>
        {against && <Notice tone="warn">{advised.reason}</Notice>}
        <Select
          label="Unit"
          options={unitChoices((each) => transports(each) && isFree(each))}
          value={unit}
          onChange={setUnit}
        />
        <Field
          label="Call number"
          value={number}
          onInput={setNumber}
          {...NAMED}
          error={taken ? "There is already a call with this number." : undefined}
        />
        <Field label="Location" value={place} onInput={setPlace} maxLength={500} />
        {against && <ReasonField value={reason} onInput={setReason} />}
        <Button kind="primary" submit disabled={taken}>
          Send assignment
        </Button>
      </Form>
    </Sheet>
  );
}
