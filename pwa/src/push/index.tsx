import { effect } from "@preact/signals";
import { BellOff } from "lucide-preact";
import { session } from "../session";
import { route } from "../session/route";
import { account, connected, serverState } from "../session/state";
import { Button, Notice } from "../ui";
import { allowSound, chime } from "./chime";
import { type Choices, choices, loadChoices, storeChoices } from "./choices";
import { bringsNews } from "./news";
import { renew } from "./subscription";

export async function choose(change: Partial<Choices>): Promise<void> {
  await storeChoices(session().id, change);
  await renew();
}

function chimeAtNews(): void {
  let before = serverState.peek();
  effect(() => {
    const after = serverState.value;
    const { sound, offDuty } = choices.peek();
    if (before && after && sound && !offDuty && bringsNews(before, after)) chime();
    before = after;
  });
}

/** Call once the session has started. */
export async function startAlerts(): Promise<void> {
  const person = account.peek();
  if (person) {
    for (const gesture of ["click", "keydown"]) addEventListener(gesture, allowSound, { capture: true });
    await loadChoices(person.id);
    chimeAtNews();
  }
  // A push service can drop a subscription unannounced, so each launch and each return of the signal subscribes again.
  if (!connected.peek()) void renew();
  effect(() => void (connected.value && renew()));
}

/** Stays in view, so that nobody starts a shift with their alerts off. */
export function OffDuty() {
  if (!choices.value.offDuty || route.value[0] === "alerts") return null;
  return (
    <Notice tone="neutral" icon={BellOff} title="You are off duty, so alerts are off">
      <Button onClick={() => choose({ offDuty: false })}>Back on duty</Button>
    </Notice>
  );
}
