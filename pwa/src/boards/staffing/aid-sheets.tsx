import { useState } from "preact/hooks";
import { type Entry, newId } from "../../session/save";
import { state } from "../../session/state";
import { Button, Chips, Field, Form, Notice, optionsOf, ReasonField, Sheet } from "../../ui";
import type { Aid } from "../../wire/desk";
import { assignmentEntry } from "../dispatch/assignments";
import { BLANK, detailsOf, faultsOf, NUMBER_TAKEN, usedBefore } from "../dispatch/draft";
import { closeSheet, saveAndClose } from "../parts/sheets";
import { useAdvice } from "../posting/advice";
import { FreeAmbulance } from "../posting/send";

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

export function AskSheet({ direction }: Pick<Aid, "direction">) {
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
        <Field label="Agency" value={agency} onInput={setAgency} required maxLength={64} pattern=".*\S.*" />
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
  const [used, setUsed] = useState<string>();
  const [place, setPlace] = useState("");
  const [reason, setReason] = useState("");
  const advised = fresh ? board?.aid.find(({ aid }) => aid === request.aid) : undefined;
  const against = advised?.advice === "decline";
  const draft = { ...BLANK, number, location: place, determinant: request.determinant ?? "" };
  const taken = faultsOf(draft).number ?? (used === number ? NUMBER_TAKEN : undefined);
  const own = against ? { against_advice: true, reason: reason.trim() } : {};
  const submit = async () => {
    if (await usedBefore(number)) return setUsed(number);
    const data = detailsOf(draft);
    const sent = assignmentEntry(unit, { incident: data.incident, aid: request.agency, ...own });
    const granted = aidEntry(request, { state: "granted", unit });
    await saveAndClose([granted, { kind: "incident.opened", data }, sent], `${unit} assigned`);
  };
  return (
    <Sheet title={`Lend a unit to ${request.agency}`} onClose={closeSheet}>
      <Form onSubmit={submit}>
        {against && <Notice tone="warn">{advised.reason}</Notice>}
        <FreeAmbulance value={unit} onChange={setUnit} />
        <Field
          label="Call number"
          value={number}
          onInput={setNumber}
          maxLength={64}
          hint="Made for you if left blank"
          error={taken}
        />
        <Field label="Location" value={place} onInput={setPlace} maxLength={500} />
        {against && <ReasonField value={reason} onInput={setReason} />}
        <Button kind="primary" submit disabled={taken !== undefined}>
          Send assignment
        </Button>
      </Form>
    </Sheet>
  );
}
