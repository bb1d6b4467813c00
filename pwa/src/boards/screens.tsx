import {
  Ambulance,
  BellRing,
  Cable,
  ChartColumn,
  ClipboardList,
  FileCode,
  FileText,
  FlaskConical,
  Gauge,
  Headset,
  Hospital,
  Inbox,
  LayoutDashboard,
  ListChecks,
  type LucideIcon,
  Mails,
  Map as MapIcon,
  MapPinned,
  Rocket,
  ScrollText,
  ShieldCheck,
  Smartphone,
  UserRound,
  Users,
  UsersRound,
} from "lucide-preact";
import type { FunctionComponent } from "preact";
import { state } from "../app/state";
import { Loaded } from "../ui";
import type { Role } from "../wire/terms";
import { Bays } from "./bay";
import { Fleet } from "./fleet";
import { Overview } from "./home";
import { LevelScreen } from "./level";
import { failingNotices } from "./notices/failing";
import { openItems, overdueReports } from "./outstanding";
import { Patients } from "./patients";
import { BOARD_ROLES } from "./rights";
import { openTasks } from "./tasks/open";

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
  /** Set for a screen that only some plans have. */
  applies?: () => boolean;
}

function onDemand(load: () => Promise<{ default: View }>): View {
  return (props) => <Loaded load={load}>{({ default: View }) => <View {...props} />}</Loaded>;
}

/** In the order of the navigation. A role starts on its first screen, and a phone has tabs for its first four. */
// biome-ignore format: one line to a screen
export const SCREENS: BoardScreen[] = [
  { path: "calls", label: "Calls", icon: Headset, roles: ["dispatcher"], View: onDemand(() => import("./calls")) },
  { path: "board", label: "Board", icon: LayoutDashboard, roles: BOARD_ROLES, View: Overview },
  { path: "ward", label: "Patients", icon: UserRound, roles: ["hospital"], View: onDemand(() => import("./ward")) },
  { path: "setup", label: "Set-up", icon: Rocket, roles: ["admin"], View: onDemand(() => import("./admin/setup")) },
  { path: "people", label: "People", icon: Users, roles: ["admin"], View: onDemand(() => import("./admin/people")) },
  { path: "roster", label: "Roster", icon: Ambulance, roles: ["admin"], View: onDemand(() => import("./admin/roster")) },
  { path: "plan", label: "Plan", icon: FileText, roles: ["admin"], View: onDemand(() => import("./admin/plan")) },
  { path: "tasks", label: "Tasks", icon: ListChecks, roles: [...BOARD_ROLES, "hospital", "admin"], View: onDemand(() => import("./tasks")), waiting: openTasks },
  { path: "bay", label: "Hospitals", icon: Hospital, roles: BOARD_ROLES, View: Bays },
  { path: "inbox", label: "Inbox", icon: Inbox, roles: ["officer"], View: onDemand(() => import("./inbox")), waiting: openItems },
  { path: "fleet", label: "Fleet", icon: Ambulance, roles: BOARD_ROLES, View: Fleet },
  { path: "level", label: "Level", icon: Gauge, roles: [...BOARD_ROLES, "admin", "feed"], View: LevelScreen },
  { path: "calls", label: "Calls", icon: Headset, roles: ["officer", "chief"], View: onDemand(() => import("./calls")) },
  { path: "posting", label: "Posting", icon: MapPinned, roles: BOARD_ROLES, View: onDemand(() => import("./posting")), applies: () => state().plan.desk.post_within_minutes !== undefined },
  { path: "staffing", label: "Staffing", icon: UsersRound, roles: BOARD_ROLES, View: onDemand(() => import("./staffing")) },
  { path: "map", label: "Map", icon: MapIcon, roles: [...BOARD_ROLES, "admin"], View: onDemand(() => import("./map")) },
  { path: "patients", label: "Patients", icon: UserRound, roles: BOARD_ROLES, View: Patients },
  { path: "owed", label: "Reports owed", icon: ClipboardList, roles: BOARD_ROLES, View: onDemand(() => import("./owed")), waiting: overdueReports },
  { path: "reports", label: "Reports", icon: ChartColumn, roles: ["officer", "chief"], View: onDemand(() => import("./reports")) },
  { path: "whatif", label: "What if", icon: FlaskConical, roles: ["officer", "chief"], View: onDemand(() => import("./whatif")) },
  { path: "log", label: "Log", icon: ScrollText, roles: ["officer"], View: onDemand(() => import("./log")) },
  { path: "notices", label: "Notices", icon: BellRing, roles: ["admin"], View: onDemand(() => import("./notices")), waiting: failingNotices },
  { path: "lists", label: "Lists", icon: Mails, roles: ["admin"], View: onDemand(() => import("./notices/lists")) },
  { path: "devices", label: "Devices", icon: Smartphone, roles: ["admin"], View: onDemand(() => import("./admin/devices")) },
  { path: "cad", label: "CAD link", icon: Cable, roles: ["admin", "officer", "dispatcher"], View: onDemand(() => import("./cad")) },
  { path: "nemsis", label: "NEMSIS", icon: FileCode, roles: ["admin"], View: onDemand(() => import("./nemsis")) },
  { path: "audit", label: "Audit trail", icon: ShieldCheck, roles: ["admin"], View: onDemand(() => import("./admin/audit")) },
];
