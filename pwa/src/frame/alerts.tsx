import { CODES, describe } from "../display";
import { OffDuty } from "../push";
import type { SavedRecord } from "../rules/saved";
import { markRead } from "../session/save";
import { savedRecords, serverState, signInEnded } from "../session/state";
import { inDrill } from "../signin/about";
import { Button, Notice } from "../ui";
import { SentForReviewNotice, SignInEndedNotice, wasSentForReview } from "./signin-ended";

function RejectedRecord({ kept: { record, receipt, stuck } }: { kept: SavedRecord }) {
  const answer = receipt?.result === "refused" ? "Refused" : "Sent for review";
  const verdict = stuck ? "Not sent" : answer;
  const advice = stuck
    ? "It stays on this device and will be tried again."
    : "It has no effect until an officer looks at it.";
  return (
    <Notice tone="danger" title={`${verdict}: ${describe(record)}`}>
      <p>
        {stuck ?? receipt?.message ?? CODES[receipt?.code ?? "invalid"]} {verdict !== "Refused" && advice}
      </p>
      <Button onClick={() => markRead([record.id])}>Got it</Button>
    </Notice>
  );
}

const unreadRejections = ({ told, stuck, receipt }: SavedRecord) =>
  !told && (stuck || (receipt && receipt.result !== "stored"));

/** What the person must know whatever screen they are on. */
export function Alerts() {
  return (
    <div class="alerts">
      {!isSecureContext && (
        <Notice tone="warn" title="This address is not HTTPS">
          Surgeline will not open without a signal here, and cannot encrypt what it stores on this device.
        </Notice>
      )}
      {signInEnded.value && !inDrill.value && <SignInEndedNotice />}
      <SentForReviewNotice />
      <OffDuty />
      {serverState.value &&
        savedRecords.value
          .filter((each) => unreadRejections(each) && !wasSentForReview(each))
          .map((each) => <RejectedRecord key={each.record.id} kept={each} />)}
    </div>
  );
}
