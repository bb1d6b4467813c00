import { useRef } from "preact/hooks";
import { count } from "../../display";
import { api } from "../../session";
import { Card, List, Notice, Row, Screen } from "../../ui";
import type { KeepingStatus } from "../../wire/keeping";
import { Fetched, usePolled } from "../parts/fetched";
import { Backups } from "./backups";
import { ServerClock } from "./clock";
import { Retention } from "./retention";

const ASK_MS = 5000;

function Keys({ generation, retired }: KeepingStatus["keys"]) {
  const honoured = generation - 1 - retired;
  return (
    <Card title="Keys">
      <p>
        {generation === 1 ? "They have never been rotated." : `Rotated ${count(generation - 1, "time")}.`}{" "}
        {honoured > 0 && "Sign-ins made with the older keys still work, until those are retired."}
        {generation > 1 && honoured === 0 && "The older keys are retired."}
      </p>
      <p class="muted small">
        No backup can be read without the server's <code class="unbroken">keys.json</code>. Keep a copy apart from the
        backups, and replace it after each <code class="unbroken">surgeline keys</code> command.
      </p>
    </Card>
  );
}

const SetAside = ({ folders }: { folders: string[] }) => (
  <Card title="Old data from a restore" tone="warn">
    <p>These are in the data folder. Patient text in them is never erased, so delete each once it is not needed.</p>
    <List>
      {folders.map((name) => (
        <Row key={name} title={name} />
      ))}
    </List>
  </Card>
);

export default function Upkeep() {
  const status = usePolled(() => api<KeepingStatus>("/keeping"), ASK_MS);
  // A failed poll must not take the form away from someone who is typing in it.
  const last = useRef<KeepingStatus>();
  last.current = status.value ?? last.current;
  return (
    <Screen title="Data" subtitle={<p class="muted small">Backups, and how long patient text is kept</p>}>
      {last.current && status.error && (
        <Notice tone="warn" title="This may be out of date">
          {status.error}
        </Notice>
      )}
      <ServerClock />
      <Fetched from={last.current ? { ...status, value: last.current, error: undefined } : status}>
        {({ backups, retention, keys, set_aside }) => (
          <>
            <Backups status={backups} />
            <Retention status={retention} />
            {set_aside.length > 0 && <SetAside folders={set_aside} />}
            <Keys {...keys} />
          </>
        )}
      </Fetched>
    </Screen>
  );
}
