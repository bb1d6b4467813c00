import { useState } from "preact/hooks";
import { count } from "../../display";
import { href } from "../../session/route";
import { state } from "../../session/state";
import { Button, Notice } from "../../ui";
import type { ClockJump } from "../../wire/keeping";
import { isOfficer } from "../parts/rights";
import { jumpWords, spanWords } from "./spans";

export const mayBeDowntime = ({ while_off, seconds }: ClockJump): boolean => Boolean(while_off) && seconds > 0;

function clockTitle(): string | undefined {
  const { jumps = [], ignored } = state().clock ?? {};
  if (ignored) return "The server's clock is wrong";
  const jump = jumps.findLast((each) => !mayBeDowntime(each));
  if (jump) return `The server's clock jumped ${jumpWords(jump.seconds)}`;
  // Officers are not told of downtime, since it changes no recorded time.
  const off = isOfficer() ? undefined : jumps.at(-1);
  return off && `The server seems to have been off for ${spanWords(off.seconds)}`;
}

function ClockWarning() {
  const title = clockTitle();
  if (!title) return null;
  return (
    <Notice tone="warn" title={title}>
      {isOfficer() ? (
        "Some times may be wrong. Ask an administrator to check the clock."
      ) : (
        <div>
          <Button href={href("data")}>Check the clock</Button>
        </div>
      )}
    </Notice>
  );
}

/** Such records stay in the log for good, so each person can hide the warning on a device until there are more. */
function SetAsideWarning() {
  const { set_aside = 0, me } = state();
  const name = `surgeline.set_aside_seen:${me.id}`;
  const [seen, setSeen] = useState(Number(localStorage.getItem(name)));
  const hide = () => {
    setSeen(set_aside);
    localStorage.setItem(name, String(set_aside));
  };
  if (set_aside <= seen) return null;
  return (
    <Notice tone="warn" title={`The server cannot use ${count(set_aside, "stored record")}`}>
      The boards and reports leave out what it cannot use. Each such record went to{" "}
      {isOfficer() ? "the inbox" : "the duty officer's inbox"}.
      <div class="board-actions">
        {isOfficer() && <Button href={href("inbox")}>Open the inbox</Button>}
        <Button onClick={hide}>Got it</Button>
      </div>
    </Notice>
  );
}

/** What is wrong with the server itself, for the first screen of an officer or an admin. */
export const ServerWarnings = () => (
  <>
    <ClockWarning />
    <SetAsideWarning />
  </>
);
