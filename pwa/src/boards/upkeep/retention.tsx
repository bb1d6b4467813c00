import { useState } from "preact/hooks";
import { count, Time } from "../../display";
import { api } from "../../session";
import { messageOf } from "../../sync/http";
import { Badge, Button, Card, Field, Form, Notice, Sheet, showToast } from "../../ui";
import type { RetentionStatus } from "../../wire/keeping";
import { postAndRefetch } from "../parts/fetched";

const failed = (error: unknown) => showToast({ text: messageOf(error), failed: true });

const store = (days: number) =>
  postAndRefetch("/keeping/retention", { days }).then(
    () => showToast({ text: `Patient text is now kept for ${days ? count(days, "day") : "ever"}` }),
    failed,
  );

interface Proposal {
  days: number;
  records: number;
}

/** Asks before erasing, since that cannot be undone. */
function Confirm({ days, records, onClose }: Proposal & { onClose: () => void }) {
  return (
    <Sheet title={`Keep text for ${count(days, "day")}?`} onClose={onClose}>
      <Notice tone="warn" title={`The text of ${count(records, "record")} will be erased now`}>
        This cannot be undone. Times, counts and reports stay as they are.
      </Notice>
      <Button kind="danger" onClick={() => store(days).then(onClose)}>
        Erase it
      </Button>
      <Button onClick={onClose}>Leave it as it is</Button>
    </Sheet>
  );
}

function Period({ days }: { days: number }) {
  const [typed, setTyped] = useState(days ? String(days) : "");
  const [proposal, setProposal] = useState<Proposal>();
  const propose = (days: number) =>
    api<{ records: number }>(`/keeping/retention?days=${days}`).then(
      ({ records }) => (records > 0 ? setProposal({ days, records }) : store(days)),
      failed,
    );
  return (
    <>
      <Form onSubmit={() => propose(Number(typed))}>
        <Field
          label="Days to keep patient text"
          hint="From when the server receives it. Check your state's rules on records first."
          required
          inputMode="numeric"
          pattern="[1-9][0-9]{0,4}"
          value={typed}
          onInput={setTyped}
        />
        <Button kind="primary" submit>
          Save
        </Button>
        {days > 0 && <Button onClick={() => store(0)}>Keep it for ever</Button>}
      </Form>
      {proposal && <Confirm {...proposal} onClose={() => setProposal(undefined)} />}
    </>
  );
}

export function Retention({ status }: { status: RetentionStatus }) {
  const { days, fixed, swept, erased, held, fault } = status;
  return (
    <Card title="Patient text" aside={<Badge tone="info">Kept {days ? count(days, "day") : "for ever"}</Badge>}>
      <p>Names, notes, addresses and signatures can be erased after a set time. Times, counts and reports stay.</p>
      {fault && (
        <Notice tone="danger" title="Erasing failed, and will be tried again">
          {fault}
        </Notice>
      )}
      {days > 0 && held > 0 && (
        <Notice tone="warn" title={`${count(held, "older record")} not yet erased`}>
          A record in review is kept until an officer decides it in the Inbox.
        </Notice>
      )}
      {days > 0 && swept && (
        <p class="muted small">
          Last checked at <Time at={swept} />. {count(erased, "record")} erased since the server started.
        </p>
      )}
      {fixed ? (
        <p class="muted small">
          The server was started with <code class="unbroken">--retention-days</code>, so it can only be changed there.
        </p>
      ) : (
        <Period key={days} days={days} />
      )}
    </Card>
  );
}
