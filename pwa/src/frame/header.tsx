import { Menu as MenuIcon, Wifi, WifiOff } from "lucide-preact";
import { useState } from "preact/hooks";
import { duration } from "../display";
import { account, heardAt, live, serverState, waiting } from "../session/state";
import { now } from "../session/time";
import { inDrill } from "../signin/about";
import { Button } from "../ui";
import { Icon } from "../ui/icon";
import { Menu } from "./menu";
import { WaitingSheet } from "./waiting";

function age(): string {
  if (live.value) return "Live";
  if (!heardAt.value) return "Not connected";
  const ms = now.value - heardAt.value;
  return ms < 60_000 ? "Offline just now" : `Offline ${duration(ms)}`;
}

function Freshness({ onClick }: { onClick: () => void }) {
  const unsent = waiting.value.length;
  return (
    <button type="button" class={live.value ? "freshness" : "freshness stale"} onClick={onClick}>
      <Icon of={live.value ? Wifi : WifiOff} size={20} />
      <span>
        <strong>{age()}</strong> {unsent ? `${unsent} waiting` : "All sent"}
      </span>
    </button>
  );
}

/** The address's fragment names the screen, so this cannot be a link to one. */
function SkipLink() {
  const skip = () => document.querySelector<HTMLElement>("main h1")?.focus();
  return (
    <button type="button" class="button primary skip" onClick={skip}>
      Skip to content
    </button>
  );
}

export function Header() {
  const [open, setOpen] = useState<"waiting" | "menu">();
  const close = () => setOpen(undefined);
  return (
    <>
      <header class="bar">
        <SkipLink />
        <a class="brand" href="#/" aria-label="Surgeline home">
          <img src="/icon.svg" alt="" width={30} height={30} />
          <span>Surgeline</span>
        </a>
        {inDrill.value && <span class="drill">DRILL</span>}
        <span class="grow" />
        {account.value && (
          <>
            <span class="bar-who">{account.value.name}</span>
            <Freshness onClick={() => setOpen("waiting")} />
            <Button icon={MenuIcon} label="Menu" onClick={() => setOpen("menu")} />
          </>
        )}
      </header>
      {open === "waiting" && serverState.value && <WaitingSheet onClose={close} />}
      {open === "menu" && account.value && <Menu account={account.value} onClose={close} />}
    </>
  );
}
