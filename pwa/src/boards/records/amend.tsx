import { useState } from "preact/hooks";
import { TimeField } from "../../display";
import { earlier } from "../../rules/instants";
import { byId } from "../../rules/lists";
import type { Entry } from "../../session/save";
import { nowInstant } from "../../session/time";
import { Button, Check, Field, Form } from "../../ui";
import type { RecordData } from "../../wire/records";
import type { Instant, Outcome } from "../../wire/terms";
import { openItems } from "../parts/outstanding";
import { saveAndClose } from "../parts/sheets";
import { Answer } from "./answer";
import { answerTo, type Data, hasNoFaults, withAnswer } from "./answers";
import { questionsOf } from "./questions";
import type { RecordRef, Version } from "./record";

type Change = Omit<RecordData["record.amended"], "record">;

/** Amends a record and, if it waits in the inbox, takes it out. */
function amendment(record: string, change: Change, outcome: Outcome, unanswered = false): Entry[] {
  const amended: Entry = { kind: "record.amended", data: { record, ...change } };
  if (!unanswered && !byId(openItems(), record)) return [amended];
  const resolved: Entry = { kind: "record.resolved", data: { record, outcome } };
  // An unanswered item leaves the inbox as soon as its flags are corrected, and its author would not hear the outcome.
  return outcome === "corrected" ? [resolved, amended] : [amended, resolved];
}

/** A record in review takes effect only by an amendment that gives its data again. */
export const asSent = (record: string, data: Data): Entry[] =>
  amendment(record, { data, reason: "Confirmed from the inbox" }, "confirmed", true);

/** The time that the form starts with: now, if the record's own was unreadable or in the future. */
const startingTime = (at: Instant) => (Date.parse(at) > 0 && earlier(at, nowInstant()) ? at : nowInstant());

/** With no `version` the record could not be fetched, and only its time and whether it happened can change. */
export function AmendForm({ record, version }: { record: RecordRef; version?: Version }) {
  const [was] = useState({ at: startingTime(version?.at ?? record.at), voided: version?.voided ?? false });
  const [at, setAt] = useState(was.at);
  const [voided, setVoided] = useState(was.voided);
  const [edited, setEdited] = useState<Data>();
  const [reason, setReason] = useState("");
  const data = edited ?? version?.data ?? {};
  const change: Omit<Change, "reason"> = {
    void: voided === was.voided ? undefined : voided,
    at: voided || at === was.at ? undefined : at,
    data: !voided && version && (edited || !version.effective) ? data : undefined,
  };
  const changed = Object.values(change).some((value) => value !== undefined);
  const submit = () =>
    saveAndClose(
      amendment(record.id, { ...change, reason: reason.trim() }, "corrected", record.unanswered),
      "Correction saved",
    );
  return (
    <Form onSubmit={submit}>
      {!voided &&
        version &&
        questionsOf(record.kind).map((question) => (
          <Answer
            key={question.label}
            question={question}
            value={answerTo(question, data)}
            onChange={(value) => setEdited(withAnswer(data, question.path, value))}
          />
        ))}
      {!voided && <TimeField label="Time it happened" value={at} onChange={setAt} />}
      <Check checked={voided} onChange={setVoided}>
        This did not happen
      </Check>
      <Field
        label="Why it is corrected"
        value={reason}
        onInput={setReason}
        required
        maxLength={500}
        hint="Every version is kept."
      />
      <Button
        kind="primary"
        submit
        disabled={!changed || !reason.trim() || (change.data && !hasNoFaults(record.kind, data))}
      >
        Save correction
      </Button>
    </Form>
  );
}
