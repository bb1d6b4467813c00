import { CODES, describe } from "../display";
import { OffDuty } from "../push";
import type { SavedRecord } from "../rules/saved";
import { markTold } from "../session/save";
import { kept, lapsed, serverState } from "../session/state";
import { inDrill } from "../signin/about";
import { Button, Notice } from "../ui";
import { HandedOver, handedOver, Lapsed } from "./lapsed";

function Setback({ kept: { record, receipt, stuck } }: { kept: SavedRecord }) {
  const verdict = stuck ? "Not sent" : receipt?.result === "refused" ? "Refused" : "Sent for review";
  const advice = stuck
    ? "It stays on this device and will be tried again."
    : "It has no effect until an officer looks at it.";
  return (
    <Notice tone="danger" title={`${verdict}: ${describe(record)}`}>
      <p>
        {stuck ?? receipt?.message ?? CODES[receipt?.code ?? "invalid"]} {verdict !== "Refused" && advice}
      </p>
      <Button onClick={() => markTold([record.id])}>Got it</Button>
    </Notice>
  );
}

const untold = ({ told, stuck, receipt }: SavedRecord) => !told && (stuck || (receipt && receipt.result !== "stored"));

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
      <HandedOver />
      <OffDuty />
      {serverState.value &&
        kept.value
          .filter((each) => untold(each) && !handedOver(each))
          .map((each) => <Setback key={each.record.id} kept={each} />)}
    </div>
  );
}
