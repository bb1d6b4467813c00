import { AppWindow, Asterisk, Bell, FlaskConical, History, KeyRound, Lock, LogOut, RefreshCw } from "lucide-preact";
import { count, ROLES } from "../display";
import { lockNow, pin } from "../lock/pin";
import { signOut } from "../session";
import { go, href } from "../session/route";
import { serverState, waiting } from "../session/state";
import { newVersion, startNewVersion } from "../session/update";
import { inDrill } from "../signin/about";
import { List, Row, Sheet } from "../ui";
import type { Account } from "../wire/replies";

export function Menu({ account, onClose }: { account: Account; onClose: () => void }) {
  const visit = (screen: string) => () => {
    go(screen);
    onClose();
  };
  const newWindow = () => {
    open(`/${href("drill")}`, "_blank", "noopener");
    onClose();
  };
  const lock = () => {
    onClose();
    return lockNow();
  };
  const unsent = waiting.value.length;
  return (
    <Sheet title={account.name} onClose={onClose}>
      <p class="muted">{[ROLES[account.role], serverState.value?.plan.name].filter(Boolean).join(" · ")}</p>
      <List>
        <Row
          icon={History}
          title="My records"
          detail="The last 72 hours, with corrections"
          onClick={visit("history")}
        />
        <Row icon={Bell} title="Alerts" detail="Banners, sound and off duty" onClick={visit("alerts")} />
        <Row
          icon={KeyRound}
          title="Screen lock"
          detail={
            pin.value ? `Locks after ${pin.value.idle_minutes} min untouched` : "Set a PIN to hide patient details"
          }
          onClick={visit("lock")}
        />
        {!inDrill.value && (
          <Row icon={Asterisk} title="Password" detail="Change your own" onClick={visit("password")} />
        )}
        {pin.value && <Row icon={Lock} title="Lock now" onClick={lock} />}
        {inDrill.value && (
          <Row icon={FlaskConical} title="Drill controls" detail="Change role or load" onClick={visit("drill")} />
        )}
        {inDrill.value && <Row icon={AppWindow} title="Open another role in a new window" onClick={newWindow} />}
        {newVersion.value && (
          <Row
            icon={RefreshCw}
            title="Update Surgeline"
            detail="Your records and drafts stay"
            onClick={startNewVersion}
          />
        )}
        <Row
          icon={LogOut}
          title="Sign out"
          detail={unsent > 0 && `${count(unsent, "unsent record")} will still go under your name`}
          onClick={signOut}
        />
      </List>
      <a class="button quiet" href="/NOTICES.txt" target="_blank" rel="noopener">
        Open-source licences
      </a>
    </Sheet>
  );
}
