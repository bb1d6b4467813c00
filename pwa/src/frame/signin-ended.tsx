import { useState } from "preact/hooks";
import { count } from "../display";
import type { SavedRecord } from "../rules/saved";
import { session } from "../session";
import { markRead } from "../session/save";
import { account, savedRecords, waiting } from "../session/state";
import { SignInForm } from "../signin/form";
import { REVIEW_AFTER_MS, sentWithNoSignIn } from "../sync/tokens";
import { Button, Notice, Sheet } from "../ui";

async function sendForReview(): Promise<void> {
  await session().connection.client.end();
  session().wake();
}

export function SignInEndedNotice() {
  const [asking, setAsking] = useState(false);
  return (
    <Notice tone="warn" title="Your sign-in has ended">
      <p>
        Keep working. Sign in within {REVIEW_AFTER_MS / 60_000} minutes, or what you save goes to the duty officer for
        review. Use the radio for anything urgent.
      </p>
      <Button onClick={() => setAsking(true)}>Sign in again</Button>
      {waiting.value.length > 0 && <Button onClick={sendForReview}>Send for review now</Button>}
      {asking && (
        <Sheet title="Sign in again" onClose={() => setAsking(false)}>
          <SignInForm user={account.value?.user} />
        </Sheet>
      )}
    </Notice>
  );
}

export const wasSentForReview = ({ receipt }: SavedRecord): boolean => sentWithNoSignIn(receipt?.message);

/** One notice for them all, since a whole outbox may go at once. */
export function SentForReviewNotice() {
  const untold = savedRecords.value.filter((each) => wasSentForReview(each) && !each.told);
  if (untold.length === 0) return null;
  return (
    <Notice tone="warn" title={`${count(untold.length, "record")} went to the duty officer for review`}>
      <p>Your sign-in had ended. What you saved is safe under your name, and counts once the officer confirms it.</p>
      <Button onClick={() => markRead(untold.map(({ record }) => record.id))}>Got it</Button>
    </Notice>
  );
}
