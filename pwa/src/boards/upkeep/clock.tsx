import { useState } from "preact/hooks";
import { fullTime } from "../../display";
import { Lines } from "../../patient/view";
import { state } from "../../session/state";
import { clock, now } from "../../session/time";
import { instant } from "../../sync/clock";
import { messageOf } from "../../sync/http";
import { Badge, Button, Card, Notice, showToast } from "../../ui";
import type { ClockJump } from "../../wire/keeping";
import { postAndRefetch } from "../parts/fetched";
import { jumpWords, spanWords } from "./spans";
import { mayBeDowntime } from "./warnings";

function explain(jump: ClockJump): string {
  const at = fullTime(jump.at);
  const by = jumpWords(jump.seconds);
  if (mayBeDowntime(jump))
    return `The server started at ${at}, ${spanWords(jump.seconds)} after it last ran. Either it was off that long, or its clock moved.`;
  return `The clock jumped ${by} while the server was ${jump.while_off ? "off" : "running"}, and then read ${at}.`;
}

/** The device's own time. The app's usual time follows the server's, so it cannot show that the server's is wrong. */
const deviceTime = () => instant(clock.device.wall());

/** The times redraw each second, apart from the rest. */
function Readings() {
  const server = state().clock?.ignored ? "The time that the server keeps" : "The server";
  return (
    <Lines
      lines={[
        [server, fullTime(instant(now.value))],
        ["This device", fullTime(deviceTime())],
      ]}
    />
  );
}

/** What is in doubt about the server's clock. It shows only until an admin has confirmed the time. */
export function ServerClock() {
  const [error, setError] = useState<string>();
  const { jumps = [], unconfirmed_seconds = 0, ignored } = state().clock ?? {};
  if (jumps.length === 0 && !ignored) return null;
  const confirm = () =>
    postAndRefetch("/keeping/clock", { now: deviceTime() }).then(
      () => {
        setError(undefined);
        showToast({ text: "The server's clock is confirmed" });
      },
      (failure) => setError(messageOf(failure)),
    );
  return (
    <Card title="The server's clock" tone="warn" aside={<Badge tone="warn">Not confirmed</Badge>}>
      {ignored && (
        <p>
          It read {fullTime(ignored)}, which is too far out to follow. The server keeps its own time until the clock is
          set right.
        </p>
      )}
      {jumps.map((jump) => (
        <p key={`${jump.at} ${jump.seconds}`}>{explain(jump)}</p>
      ))}
      {unconfirmed_seconds > 0 && (
        <p>
          <strong>Erasing is held back by {spanWords(unconfirmed_seconds)}.</strong> Once you confirm the clock, old
          patient text and backups that are due are erased for good.
        </p>
      )}
      <Readings />
      <Button kind="primary" onClick={confirm}>
        The server's clock is right
      </Button>
      {error && (
        <Notice tone="danger" title="Not confirmed">
          {error}
        </Notice>
      )}
    </Card>
  );
}
