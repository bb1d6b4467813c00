import {
  Ambulance,
  ClipboardList,
  Gauge,
  Hospital,
  Inbox,
  LayoutDashboard,
  type LucideIcon,
  ScrollText,
  ShieldCheck,
  UserRound,
  Users,
} from "lucide-preact";
import type { FunctionComponent } from "preact";
import { Loaded } from "../ui";
import type { Role } from "../wire/terms";
import { Bays } from "./bay";
import { Fleet } from "./fleet";
import { Overview } from "./home";
import { LevelScreen } from "./level";
import { openItems, overdueReports } from "./outstanding";
import { Patients } from "./patients";
import { BOARD_ROLES } from "./rights";

/** `id` is the second part of the address: the hospital in `#/bay/260`. */
type View = FunctionComponent<{ id?: string }>;

export interface BoardScreen {
  path: string;
  label: string;
  icon: LucideIcon;
  roles: Role[];
  View: View;
  /** How many things wait there. */
  waiting?: () => unknown[];
}

function onDemand(load: () => Promise<{ default: View }>): View {
  return (props) => <Loaded load={load}>{({ default: View }) => <View {...props} />}</Loaded>;
}

/** In the order of the navigation. A role starts on its first screen, and a phone has tabs for its first four. */
// biome-ignore format: one line to a screen
export const SCREENS: BoardScreen[] = [
  { path: "board", label: "Board", icon: LayoutDashboard, roles: BOARD_ROLES, View: Overview },
  { path: "bay", label: "Hospitals", icon: Hospital, roles: BOARD_ROLES, View: Bays },
  { path: "fleet", label: "Fleet", icon: Ambulance, roles: BOARD_ROLES, View: Fleet },
  { path: "inbox", label: "Inbox", icon: Inbox, roles: ["officer"], View: onDemand(() => import("./inbox")), waiting: openItems },
  { path: "ward", label: "Patients", icon: UserRound, roles: ["hospital"], View: onDemand(() => import("./ward")) },
  { path: "people", label: "People", icon: Users, roles: ["admin"], View: onDemand(() => import("./admin/people")) },
  { path: "audit", label: "Audit trail", icon: ShieldCheck, roles: ["admin"], View: onDemand(() => import("./admin/audit")) },
  { path: "level", label: "Level", icon: Gauge, roles: [...BOARD_ROLES, "admin", "feed"], View: LevelScreen },
  { path: "patients", label: "Patients", icon: UserRound, roles: BOARD_ROLES, View: Patients },
  { path: "owed", label: "Reports owed", icon: ClipboardList, roles: BOARD_ROLES, View: onDemand(() => import("./owed")), waiting: overdueReports },
  { path: "log", label: "Log", icon: ScrollText, roles: ["officer"], View: onDemand(() => import("./log")) },
];
