import { Lock } from "lucide-preact";
import { useState } from "preact/hooks";
import { Button, Card, Chips, Notice, Screen, showToast } from "../ui";
import { Pad } from "./pad";
import { changePin, lockNow, pin, removePin, setPin } from "./pin";

const FEWEST = 4;
const MOST = 8;
const IDLE = [2, 5, 15, 30].map((value) => ({ value, label: String(value) }));

/** Says what came of a change, and gives whether it was stored. */
async function reportOutcome(change: Promise<void>, text: string): Promise<boolean> {
  const failed = await change.then(() => false).catch(() => true);
  showToast({ text: failed ? "Not changed: this device could not store it." : text, failed });
  return !failed;
}

function NewPin({ onDone }: { onDone: () => void }) {
  const [first, setFirst] = useState<string>();
  const [typed, setTyped] = useState("");
  const [differed, setDiffered] = useState(false);
  const next = async () => {
    if (first === typed && (await reportOutcome(setPin(typed), "PIN set"))) return onDone();
    setDiffered(first !== undefined && first !== typed);
    setFirst(first === undefined ? typed : undefined);
    setTyped("");
  };
  return (
    <div class="cover-entry">
      <h2>{first ? "Enter it again" : `Choose ${FEWEST} to ${MOST} digits`}</h2>
      <p class="field-error" role="alert">
        {differed && "The two did not match. Start again."}
      </p>
      <Pad typed={typed} places={first?.length ?? FEWEST} onChange={(digits) => setTyped(digits.slice(0, MOST))} />
      <Button kind="primary" large disabled={typed.length < FEWEST} onClick={next}>
        {first ? "Set PIN" : "Next"}
      </Button>
    </div>
  );
}

function Choices({ minutes, onChange }: { minutes: number; onChange: () => void }) {
  return (
    <>
      <Card>
        <Chips
          label="Minutes untouched before it locks"
          options={IDLE}
          value={minutes}
          onChange={(idle_minutes) => changePin(() => ({ idle_minutes }))}
        />
        <Button kind="primary" icon={Lock} onClick={lockNow}>
          Lock now
        </Button>
        <div class="pair">
          <Button onClick={onChange}>Change PIN</Button>
          <Button onClick={() => reportOutcome(removePin(), "PIN removed")}>Remove PIN</Button>
        </div>
      </Card>
      <p class="muted small">
        A locked screen still shows the level and a new assignment, and your records are still sent. If you forget the
        PIN, sign in again: nothing is lost, but that needs a signal.
      </p>
    </>
  );
}

export function LockSettings() {
  const [changing, setChanging] = useState(false);
  const minutes = pin.value?.idle_minutes;
  return (
    <Screen title="Screen lock" back="#/">
      <p>A PIN hides patient details when you leave this device, even with no signal.</p>
      {!isSecureContext ? (
        <Notice tone="warn">A PIN needs an HTTPS address. Use the device’s own lock.</Notice>
      ) : minutes && !changing ? (
        <Choices minutes={minutes} onChange={() => setChanging(true)} />
      ) : (
        <NewPin onDone={() => setChanging(false)} />
      )}
    </Screen>
  );
}
