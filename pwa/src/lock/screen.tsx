import { useState } from "preact/hooks";
import { count } from "../display";
import { signOut } from "../session";
import { live } from "../session/state";
import { now } from "../session/time";
import { inDrill } from "../signin/about";
import { SignInForm } from "../signin/form";
import type { Pin } from "../store/pins";
import { Button, Notice } from "../ui";
import type { Account } from "../wire/replies";
import { Cover } from "./cover";
import { Pad } from "./pad";
import { FREE_TRIES, MOST_TRIES, unlock, waitLeft } from "./pin";
import { LockedSummary } from "./summary";

function verdict(pin: Pin, wait: number): string {
  if (pin.wrong === 0) return "";
  const tries = MOST_TRIES - pin.wrong;
  const left = pin.wrong >= FREE_TRIES ? ` ${tries} ${tries === 1 ? "try" : "tries"} left.` : "";
  return `Wrong PIN.${left}${wait ? ` Wait ${count(Math.ceil(wait / 1000), "second")}.` : ""}`;
}

function SignInInstead({ account, spent }: { account: Account; spent: boolean }) {
  return (
    <>
      <h1>{spent ? "Too many wrong PINs" : "Sign in instead"}</h1>
      <p>
        {inDrill.value ? "Sign out and choose your role again" : "Sign in again"} to remove the PIN. Your records and
        drafts stay, and are still being sent.
      </p>
      {!live.value && <Notice tone="warn">Signing in needs a signal. Until then, use the radio and paper.</Notice>}
      {!inDrill.value && <SignInForm user={account.user} />}
    </>
  );
}

export function LockScreen({ account, pin }: { account: Account; pin: Pin }) {
  const [typed, setTyped] = useState("");
  const [forgot, setForgot] = useState(false);
  const checking = typed.length >= pin.digits;
  const spent = pin.wrong >= MOST_TRIES && !checking;
  const wait = pin.wrong >= FREE_TRIES ? waitLeft(pin, now.value) : 0;
  const type = (digits: string) => {
    setTyped(digits);
    if (digits.length >= pin.digits) void unlock(digits).finally(() => setTyped(""));
  };
  return (
    <Cover label="Locked">
      <LockedSummary />
      {forgot || spent ? (
        <SignInInstead account={account} spent={spent} />
      ) : (
        <div class="cover-entry">
          <h1>Enter your PIN</h1>
          <p class="muted">{account.name}</p>
          <p class="field-error" role="alert">
            {checking || verdict(pin, wait)}
          </p>
          <Pad typed={typed} places={pin.digits} disabled={checking || wait > 0} onChange={type} />
        </div>
      )}
      <div class="pair">
        {!spent && (
          <Button kind="quiet" onClick={() => setForgot(!forgot)}>
            {forgot ? "Enter PIN" : "Forgot PIN"}
          </Button>
        )}
        {/* Signing out is more than one tap from the pad, so that a pocket cannot do it where there is no signal. */}
        <Button kind="quiet" onClick={forgot || spent ? signOut : () => setForgot(true)}>
          {forgot || spent ? "Sign out" : "Not you?"}
        </Button>
      </div>
    </Cover>
  );
}
