import { Compass } from "lucide-preact";
import { useLayoutEffect } from "preact/hooks";
import { route } from "../session/route";
import { state } from "../session/state";
import { Button, Empty, Screen } from "../ui";
import { ignoreDoubleTaps } from "./double-taps";
import { LeftAlone } from "./home/alone";
import { Nav } from "./nav";
import { myHospital } from "./parts/outstanding";
import { BOARD_ROLES } from "./parts/rights";
import { OpenSheet } from "./parts/sheets";
import { type BoardScreen, SCREENS } from "./screens";
import "./bay/bay.css";
import "./fleet/fleet.css";
import "./layout.css";
import "./level/level.css";
import "./parts/parts.css";

function address(screens: BoardScreen[]): (string | undefined)[] {
  if (route.value.length > 0) return route.value;
  const bay = state().me.role === "chief" && myHospital();
  return bay ? ["bay", bay.id] : [screens[0]?.path];
}

function NoScreen() {
  return (
    <Screen title="Not found">
      <Empty icon={Compass} title="Your role has no such screen">
        <Button href="#/">Go to the first screen</Button>
      </Empty>
    </Screen>
  );
}

/** Names the window, since a desk keeps several open. A screen's own heading will not do: it may name a patient. */
function useTitle(label: string | undefined): void {
  useLayoutEffect(() => {
    document.title = label ? `${label} · Surgeline` : "Surgeline";
    return () => {
      document.title = "Surgeline";
    };
  }, [label]);
}

/** Every screen of the roles that are not a crew. */
export function Boards() {
  useLayoutEffect(ignoreDoubleTaps, []);
  const { role } = state().me;
  const screens = SCREENS.filter(({ roles, applies }) => roles.includes(role) && (applies?.() ?? true));
  const [path, id] = address(screens);
  const screen = screens.find((each) => each.path === path);
  useTitle(screen?.label);
  return (
    <div class="boards">
      {screens.length > 1 && <Nav screens={screens} current={screen} />}
      {BOARD_ROLES.includes(role) && <LeftAlone />}
      {screen ? <screen.View key={`${path}/${id}`} id={id} /> : <NoScreen />}
      <OpenSheet />
    </div>
  );
}
