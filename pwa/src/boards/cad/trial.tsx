import { useState } from "preact/hooks";
import { count, fullTime } from "../../display";
import { api } from "../../session";
import { messageOf } from "../../sync/http";
import { Button, Card, Field, Form, List, Notice, Row } from "../../ui";
import type { CadTrial } from "../../wire/cad";

const MOST_SHOWN = 50;

const KINDS: Record<string, string> = {
  "unit.status": "Unit status",
  "incident.opened": "Call opened",
  "incident.updated": "Call updated",
  "incident.closed": "Call closed",
};

/** Every field by our name for it, since those are what the mapping is written in. */
const fieldsOf = (data: object): string =>
  Object.entries(data)
    .map(([name, value]) => `${name}: ${typeof value === "object" ? `(${fieldsOf(value)})` : value}`)
    .join(", ");

const Result = ({ trial }: { trial: CadTrial }) => (
  <>
    <p role="status">
      {count(trial.messages, "message")} would give {count(trial.records.length, "record")}, with{" "}
      {count(trial.problems.length, "problem")}. Nothing was stored.
    </p>
    {trial.problems.slice(0, MOST_SHOWN).map(({ message, line, detail }) => (
      <Notice key={`${message} ${line} ${detail}`} tone="warn">
        Line {line}: {detail}
      </Notice>
    ))}
    {trial.records.length > 0 && (
      <List>
        {trial.records.slice(0, MOST_SHOWN).map(({ id, kind, at, data }) => (
          <Row key={id} title={`${KINDS[kind] ?? kind}, ${fullTime(at)}`} detail={fieldsOf(data)} />
        ))}
      </List>
    )}
  </>
);

export function Trial({ mapping }: { mapping: string }) {
  const [message, setMessage] = useState("");
  const [last, setLast] = useState<{ mapping: string; message: string; trial?: CadTrial; error?: string }>();
  const run = () =>
    api<CadTrial>("/cad/try", { mapping, message }).then(
      (trial) => setLast({ mapping, message, trial }),
      (error) => setLast({ mapping, message, error: messageOf(error) }),
    );
  const current = last?.mapping === mapping && last.message === message ? last : undefined;
  return (
    <Card title="Try a message">
      <Form onSubmit={run}>
        <Field
          label="A message from the CAD"
          hint="JSON or XML. It is read with the mapping above, in use or not."
          multiline
          required
          value={message}
          onInput={setMessage}
        />
        <Button submit>Try it</Button>
      </Form>
      {current?.error && <Notice tone="danger">{current.error}</Notice>}
      {current?.trial && <Result trial={current.trial} />}
    </Card>
  );
}
