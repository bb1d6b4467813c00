import { useState } from "preact/hooks";
import { save } from "../session/save";
import { Button } from "../ui/button";
import { Check, Chips, Form, ReasonField } from "../ui/fields";
import { Sheet } from "../ui/sheet";
import type { Instant } from "../wire/terms";
import { TimeField } from "./time-field";

const REASONS = ["Tapped late", "Tapped by mistake", "Matches the radio log"].map((value) => ({ value, label: value }));

interface CorrectionProps {
  /** The record's id, what it says in a few words, and its time as it stands. */
  record: string;
  title: string;
  at: Instant;
  onClose: () => void;
  onSaved?: () => unknown;
}

/** Gives a fact a new time or withdraws it, with a reason. Both versions stay in the log. */
export function CorrectionSheet({ record, title, at, onClose, onSaved }: CorrectionProps) {
  const [time, setTime] = useState(at);
  const [voided, setVoided] = useState(false);
  const [reason, setReason] = useState("");
  const submit = async () => {
    const change = voided ? { void: true } : { at: time };
    if (!(await save("record.amended", { record, reason: reason.trim(), ...change }, { toast: "Correction saved" })))
      return;
    await onSaved?.();
    onClose();
  };
  return (
    <Sheet title="Correct a record" onClose={onClose}>
      <p>
        <strong>{title}</strong>
      </p>
      <Form onSubmit={submit}>
        {!voided && <TimeField label="Time it happened" value={time} onChange={setTime} />}
        <Check checked={voided} onChange={setVoided}>
          This did not happen
        </Check>
        <Chips label="Common causes" options={REASONS} value={reason} onChange={setReason} />
        <ReasonField value={reason} onInput={setReason} hint="Both versions are kept." />
        <Button kind="primary" submit disabled={!reason.trim() || (!voided && time === at)}>
          Save correction
        </Button>
      </Form>
    </Sheet>
  );
}
