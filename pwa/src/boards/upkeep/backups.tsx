import { count, Elapsed, Time } from "../../display";
import { Badge, Card, Notice } from "../../ui";
import type { BackupStatus } from "../../wire/keeping";

const UNITS = [
  [86_400, "day"],
  [3600, "hour"],
  [60, "minute"],
] as const;

function interval(seconds: number): string {
  const [length, noun] = UNITS.find(([length]) => seconds % length === 0) ?? [1, "second"];
  return seconds === length ? noun : count(seconds / length, noun);
}

const megabytes = (bytes: number) => `${(bytes / 1e6).toLocaleString(undefined, { maximumFractionDigits: 1 })} MB`;

const Unscheduled = () => (
  <Card title="Backups" aside={<Badge tone="warn">Not scheduled</Badge>}>
    <p>
      This server makes no backups of its own. Start it with <code class="unbroken">--backup-folder</code>, on another
      disk.
    </p>
    <p class="muted small">A Litestream replica, or a backup made by command, does not show here.</p>
  </Card>
);

export function Backups({ status }: { status: BackupStatus }) {
  const { folder, every_seconds, keep, last, bytes, next, fault } = status;
  if (!folder) return <Unscheduled />;
  const badge = fault ? <Badge tone="danger">Failing</Badge> : last && <Badge tone="ok">Working</Badge>;
  return (
    <Card title="Backups" aside={badge}>
      {fault && (
        <Notice tone="danger" title="The last try failed">
          {fault}
        </Notice>
      )}
      {last ? (
        <p>
          Last made and checked at{" "}
          <strong>
            <Time at={last} />
          </strong>
          , <Elapsed since={last} /> ago ({megabytes(bytes)}).
        </p>
      ) : (
        <p>None has been made yet.</p>
      )}
      <p class="muted small">
        Every {interval(every_seconds)}, keeping {keep}, in {folder}.{" "}
        {next && (
          <>
            Next at <Time at={next} />.
          </>
        )}
      </p>
    </Card>
  );
}
