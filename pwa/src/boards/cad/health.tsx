import { CircleCheck } from "lucide-preact";
import { count, Elapsed, Time } from "../../display";
import { api } from "../../session";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, Card, Empty, List, Notice, Row } from "../../ui";
import type { CadStatus } from "../../wire/cad";
import { Fetched, usePolled } from "../parts/fetched";

const ASK_MS = 5000;

const COUNTS = [
  ["messages", "Messages"],
  ["stored", "Records stored"],
  ["repeats", "Repeats"],
  ["ignored", "Ignored"],
] as const;

const silence = () =>
  save("feed.noted", { expected: false }, { toast: "No warning until the CAD link is next heard from" });

function Heard({ status }: { status: CadStatus }) {
  const quiet = state().level.feed_quiet;
  const heard = status.last_heard;
  return (
    <Card title={heard ? "Last heard" : "Nothing heard lately"} aside={quiet && <Badge tone="warn">Quiet</Badge>}>
      {heard && (
        <p>
          <strong>
            <Time at={heard} />
          </strong>
          , <Elapsed since={heard} /> ago
        </p>
      )}
      {quiet && <Notice tone="warn">Every board is warning that the level may be wrong. Check the CAD.</Notice>}
      <dl class="cad-counts">
        {COUNTS.map(([key, label]) => (
          <div key={key}>
            <dt class="muted small">{label}</dt>
            <dd class="numeric">{status[key].toLocaleString()}</dd>
          </div>
        ))}
      </dl>
      <p class="muted small">
        Counted since the server started, at <Time at={status.since} />.
        {status.folder && ` Watching ${status.folder}: ${count(status.set_aside, "file")} set aside.`}
      </p>
      {(heard || quiet) && <Button onClick={silence}>We are not using a CAD link now</Button>}
    </Card>
  );
}

const Problems = ({ problems }: Pick<CadStatus, "problems">) => (
  <Card title="Recent problems">
    {problems.length === 0 ? (
      <Empty icon={CircleCheck} title="No problems" />
    ) : (
      <List>
        {problems.map(({ detail, count: times, last }) => (
          <Row
            key={detail}
            title={detail}
            detail={
              <>
                {count(times, "time")}, last at <Time at={last} />
              </>
            }
          />
        ))}
      </List>
    )}
  </Card>
);

export function Health() {
  const status = usePolled(() => api<CadStatus>("/cad"), ASK_MS);
  return (
    <Fetched from={status}>
      {(value) => (
        <>
          <Heard status={value} />
          <Problems problems={value.problems} />
        </>
      )}
    </Fetched>
  );
}
