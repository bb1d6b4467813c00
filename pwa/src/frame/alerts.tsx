import { useState } from "preact/hooks";
import { markTold } from "../app/save";
import { account, kept, lapsed, serverState } from "../app/state";
import { OffDuty } from "../push";
import type { Kept } from "../sync/kept";
import { Button, CODES, describe, Notice, Sheet } from "../ui";
import { inDrill } from "./about";
import { SignInForm } from "./signin";

function Lapsed() {
  const [asking, setAsking] = useState(false);
  return (
    <Notice tone="warn" title="Your sign-in has ended">
      Keep working. What you save stays on this device and is sent once you sign in.
      <Button onClick={() => setAsking(true)}>Sign in again</Button>
      {asking && (
        <Sheet title="Sign in again" onClose={() => setAsking(false)}>
          <SignInForm user={account.value?.user} />
        </Sheet>
      )}
    </Notice>
  );
}

function Setback({ kept: { record, receipt, stuck } }: { kept: Kept }) {
  const verdict = stuck ? "Not sent" : receipt?.result === "refused" ? "Refused" : "Sent for review";
  const advice = stuck
    ? "It stays on this device and will be tried again."
    : "It has no effect until an officer looks at it.";
  return (
    <Notice tone="danger" title={`${verdict}: ${describe(record)}`}>
      <p>
        {stuck ?? receipt?.message ?? CODES[receipt?.code ?? "invalid"]} {verdict !== "Refused" && advice}
      </p>
      <Button onClick={() => markTold(record.id)}>Got it</Button>
    </Notice>
  );
}

const untold = ({ told, stuck, receipt }: Kept) => !told && (stuck || (receipt && receipt.result !== "stored"));

/** What the person must know whatever screen they are on. */
export function Alerts() {
  return (
    <div class="alerts">
      {!isSecureContext && (
        <Notice tone="warn" title="This address is not HTTPS">
          Surgeline will not open without a signal here, and cannot encrypt what it stores on this device.
        </Notice>
      )}
      {lapsed.value && !inDrill.value && <Lapsed />}
      <OffDuty />
      {serverState.value && kept.value.filter(untold).map((each) => <Setback key={each.record.id} kept={each} />)}
    </div>
  );
}
