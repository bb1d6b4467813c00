import { Ellipsis } from "lucide-preact";
import { useLayoutEffect } from "preact/hooks";
import { go, href } from "../session/route";
import { Badge, List, Row, Sheet } from "../ui";
import { closeSheet, openSheet } from "./parts/sheets";
import type { BoardScreen } from "./screens";
import "./nav.css";

const TABS = 4;

function Waiting({ screens }: { screens: BoardScreen[] }) {
  const waiting = screens.reduce((sum, screen) => sum + (screen.waiting?.() ?? 0), 0);
  return waiting ? <Badge tone="danger">{waiting}</Badge> : null;
}

function MoreSheet({ screens }: { screens: BoardScreen[] }) {
  const visit = (path: string) => {
    closeSheet();
    go(path);
  };
  return (
    <Sheet title="More" onClose={closeSheet}>
      <div class="board-more">
        <List>
          {screens.map((screen) => (
            <Row
              key={screen.path}
              icon={screen.icon}
              title={screen.label}
              aside={<Waiting screens={[screen]} />}
              onClick={() => visit(screen.path)}
            />
          ))}
        </List>
      </div>
    </Sheet>
  );
}

/** Tabs under the thumb on a phone, with the rest under More. A wide screen shows them all as a rail. */
export function Nav({ screens, current }: { screens: BoardScreen[]; current: BoardScreen | undefined }) {
  const more = screens.length > TABS + 1 ? screens.slice(TABS) : [];
  useLayoutEffect(() => {
    document.querySelector(".board-tab[aria-current]")?.scrollIntoView({ block: "nearest" });
  }, [current]);
  return (
    <nav class="board-nav" aria-label="Screens">
      {screens.map((screen) => (
        <a
          key={screen.path}
          class={more.includes(screen) ? "board-tab rail-only" : "board-tab"}
          href={href(screen.path)}
          aria-current={screen === current ? "page" : undefined}
        >
          <screen.icon size={22} aria-hidden />
          {screen.label} <Waiting screens={[screen]} />
        </a>
      ))}
      {more.length > 0 && (
        <button
          type="button"
          class="board-tab phone-only"
          aria-label="More"
          aria-haspopup="dialog"
          aria-current={current && more.includes(current) ? "page" : undefined}
          onClick={() => openSheet(<MoreSheet screens={more} />)}
        >
          <Ellipsis size={22} aria-hidden />
          More <Waiting screens={more} />
        </button>
      )}
    </nav>
  );
}
