import { Bell, Volume2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { state } from "../session/state";
import { onIOS, uninstalledPhone } from "../signin/install";
import { Badge, Button, Card, Check, Notice, Screen } from "../ui";
import type { Role } from "../wire/terms";
import { choose } from ".";
import { chime } from "./chime";
import { choices } from "./choices";
import { pushSupported, subscriptionStatus } from "./subscription";

const NEWS: Partial<Record<Role, string>> = {
  crew: "Level changes, and your unit’s assignments and handoffs, while you are signed on to it.",
  officer: "Level changes, rises to confirm, handoff requests and patients marked worse.",
  hospital: "Level changes, and patients for your hospital who are marked worse.",
};

function obstacle(permission: NotificationPermission | undefined): string | undefined {
  if (state().drill) return "A drill sends nothing outside, so there are no banners here.";
  if (!isSecureContext) return "Banners need an HTTPS address.";
  if (permission === "denied")
    return "Notifications are blocked for Surgeline. Allow them in this device’s or this browser’s settings, then open Surgeline again.";
  if (pushSupported()) return undefined;
  if (uninstalledPhone() === "iPhone")
    return "On an iPhone or iPad, tap Share, then Add to Home Screen. Open Surgeline from there and come back to this screen.";
  return onIOS() ? "Banners need iOS 16.4 or later." : "This browser cannot show banners with the app closed.";
}

function Banners() {
  const [permission, setPermission] = useState(window.Notification?.permission);
  const { push, offDuty } = choices.value;
  const { subscribed, problem } = subscriptionStatus.value;
  const blocked = obstacle(permission);
  const chosen = push && permission === "granted";
  // Safari asks only if this is the first thing that the tap does.
  const turnOn = async () => {
    const answer = await Notification.requestPermission();
    setPermission(answer);
    if (answer === "granted") await choose({ push: true, offDuty: false });
  };
  const on = subscribed && !blocked;
  return (
    <Card title="With the app closed" aside={<Badge tone={on ? "ok" : "neutral"}>{on ? "On" : "Off"}</Badge>}>
      <p class="muted">A banner on this device. It never holds a patient’s name or an address.</p>
      {blocked && <Notice tone="warn">{blocked}</Notice>}
      {!blocked && chosen && !offDuty && problem && <Notice tone="warn">{problem}</Notice>}
      {!blocked && (!chosen || (problem && !on)) && (
        <Button kind="primary" icon={Bell} onClick={turnOn}>
          {chosen ? "Try again" : "Turn on alerts"}
        </Button>
      )}
      {!blocked && chosen && <Button onClick={() => choose({ push: false })}>Turn off alerts</Button>}
    </Card>
  );
}

export function AlertsScreen() {
  const { sound, offDuty } = choices.value;
  return (
    <Screen title="Alerts" back="#/">
      <p>{NEWS[state().me.role] ?? "Level changes."}</p>
      <Banners />
      <Card title="With the app open">
        <Check checked={sound} onChange={(on) => choose({ sound: on })}>
          Sound and vibrate
        </Check>
        <p class="muted small">It works once you have tapped the screen. A silenced phone may stay silent.</p>
        <Button icon={Volume2} onClick={chime}>
          Play the sound
        </Button>
      </Card>
      <Card title="Between shifts">
        <Check checked={offDuty} onChange={(on) => choose({ offDuty: on })}>
          Off duty: no banners or sounds
        </Check>
      </Card>
      <Notice title="Keep the radio on">
        A banner can come late or not at all, so it is never the only path. Everything shows in the app, and officers
        see who has not acknowledged.
      </Notice>
    </Screen>
  );
}
