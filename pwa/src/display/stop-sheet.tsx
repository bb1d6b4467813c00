import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { type Entry, saveAll } from "../session/save";
import { nowInstant } from "../session/time";
import { Button, Form, Notice, Sheet } from "../ui";
import type { Instant } from "../wire/terms";
import { TimeField } from ".";

interface StopProps {
  title: string;
  reasons: string[];
  /** The fact to record if it has happened all the same. */
  fact: () => Entry | Promise<Entry>;
  /** Further questions about that fact. */
  children?: ComponentChildren;
  onClose: () => void;
  onSaved?: () => unknown;
}

/** Stops an act that breaks a rule. What has already happened is recorded anyway, and the server flags it. */
export function StopSheet({ title, reasons, fact, children, onClose, onSaved = onClose }: StopProps) {
  const [at, setAt] = useState<Instant>();
  const record = async () => {
    if (await saveAll([{ ...(await fact()), at }], "Recorded for the duty officer")) await onSaved();
  };
  return (
    <Sheet title={title} onClose={onClose}>
      <Notice tone="danger">
        {reasons.map((reason) => (
          <p key={reason}>{reason}</p>
        ))}
      </Notice>
      {at ? (
        <Form onSubmit={record}>
          <TimeField label="Time it happened" value={at} onChange={setAt} />
          {children}
          <p class="muted small">It takes effect, and the duty officer is asked to look at it.</p>
          <Button kind="primary" submit>
            Record it
          </Button>
        </Form>
      ) : (
        <>
          <Button kind="primary" onClick={onClose}>
            Go back
          </Button>
          <Button onClick={() => setAt(nowInstant())}>This already happened</Button>
        </>
      )}
    </Sheet>
  );
}
