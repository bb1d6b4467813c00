import {
  Ambulance,
  BellRing,
  Cable,
  ChartColumn,
  ClipboardList,
  DatabaseBackup,
  FileCode,
  FileText,
  FlaskConical,
  Gauge,
  Headset,
  Hospital,
  Inbox,
  KeyRound,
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
import { state } from "../session/state";
import { Loaded } from "../ui";
import type { Role } from "../wire/terms";
import Audit from "./admin/audit";
import Devices from "./admin/devices";
import People from "./admin/people";
import PlanScreen from "./admin/plan";
import RosterScreen from "./admin/roster";
import Setup from "./admin/setup";
import SignInSettings from "./admin/signin";
import { Bays } from "./bay";
import CadLink from "./cad";
import Calls from "./calls";
import { Fleet } from "./fleet";
import { Overview } from "./home";
import { decisionCards } from "./home/decisions";
import InboxScreen from "./inbox";
import { LevelScreen } from "./level";
import Log from "./log";
import Nemsis from "./nemsis";
import Notices from "./notices";
import { failingNotices } from "./notices/failing";
import Lists from "./notices/lists";
import ReportsOwed from "./owed";
import { itemsWaiting, overdueReports } from "./parts/outstanding";
import { BOARD_ROLES, isOfficer } from "./parts/rights";
import { Patients } from "./patients";
import Posting from "./posting";
import Reports from "./reports";
import Staffing from "./staffing";
import Tasks from "./tasks";
import { openTasks } from "./tasks/open";
import Upkeep from "./upkeep";
import Ward from "./ward";
import WhatIf from "./whatif";

/** `id` is the second part of the address: the hospital in `#/bay/260`. */
type View = FunctionComponent<{ id?: string }>;

export interface BoardScreen {
  path: string;
  label: string;
  icon: LucideIcon;
  roles: Role[];
  View: View;
  /** How many things wait there, which its tab shows. */
  waiting?: () => number;
  /** Set for a screen that only some plans have. */
  applies?: () => boolean;
}

/** The map brings a large library. The other screens load together, as each file costs a phone a round trip. */
const CountyMap: View = () => <Loaded load={() => import("./map")}>{({ default: Screen }) => <Screen />}</Loaded>;

/** In the order of the navigation. A role starts on its first screen, and a phone has tabs for its first four. */
// biome-ignore format: one line to a screen
export const SCREENS: BoardScreen[] = [
  { path: "calls", label: "Calls", icon: Headset, roles: ["dispatcher"], View: Calls },
  { path: "board", label: "Board", icon: LayoutDashboard, roles: BOARD_ROLES, View: Overview, waiting: () => (isOfficer() ? decisionCards().length : 0) },
  { path: "ward", label: "Patients", icon: UserRound, roles: ["hospital"], View: Ward },
  { path: "setup", label: "Set-up", icon: Rocket, roles: ["admin"], View: Setup },
  { path: "people", label: "People", icon: Users, roles: ["admin"], View: People },
  { path: "roster", label: "Roster", icon: Ambulance, roles: ["admin"], View: RosterScreen },
  { path: "plan", label: "Plan", icon: FileText, roles: ["admin"], View: PlanScreen },
  { path: "tasks", label: "Tasks", icon: ListChecks, roles: [...BOARD_ROLES, "hospital", "admin"], View: Tasks, waiting: () => openTasks().length },
  { path: "bay", label: "Hospitals", icon: Hospital, roles: BOARD_ROLES, View: Bays },
  { path: "inbox", label: "Inbox", icon: Inbox, roles: ["officer"], View: InboxScreen, waiting: itemsWaiting },
  { path: "fleet", label: "Fleet", icon: Ambulance, roles: BOARD_ROLES, View: Fleet },
  { path: "level", label: "Level", icon: Gauge, roles: [...BOARD_ROLES, "admin", "feed"], View: LevelScreen },
  { path: "calls", label: "Calls", icon: Headset, roles: ["officer", "chief"], View: Calls },
  { path: "posting", label: "Posting", icon: MapPinned, roles: BOARD_ROLES, View: Posting, applies: () => state().plan.desk.post_within_minutes !== undefined },
  { path: "staffing", label: "Staffing", icon: UsersRound, roles: BOARD_ROLES, View: Staffing },
  { path: "map", label: "Map", icon: MapIcon, roles: [...BOARD_ROLES, "admin"], View: CountyMap },
  { path: "patients", label: "Patients", icon: UserRound, roles: BOARD_ROLES, View: Patients },
  { path: "owed", label: "Reports owed", icon: ClipboardList, roles: BOARD_ROLES, View: ReportsOwed, waiting: () => overdueReports().length },
  { path: "reports", label: "Reports", icon: ChartColumn, roles: ["officer", "chief"], View: Reports },
  { path: "whatif", label: "What if", icon: FlaskConical, roles: ["officer", "chief"], View: WhatIf },
  { path: "log", label: "Log", icon: ScrollText, roles: ["officer"], View: Log },
  { path: "notices", label: "Notices", icon: BellRing, roles: ["admin"], View: Notices, waiting: () => failingNotices().length },
  { path: "lists", label: "Lists", icon: Mails, roles: ["admin"], View: Lists },
  { path: "devices", label: "Devices", icon: Smartphone, roles: ["admin"], View: Devices },
  { path: "signin", label: "Sign-in", icon: KeyRound, roles: ["admin"], View: SignInSettings },
  { path: "cad", label: "CAD link", icon: Cable, roles: ["admin", "officer", "dispatcher"], View: CadLink },
  { path: "nemsis", label: "NEMSIS", icon: FileCode, roles: ["admin"], View: Nemsis },
  { path: "data", label: "Data", icon: DatabaseBackup, roles: ["admin"], View: Upkeep },
  { path: "audit", label: "Audit trail", icon: ShieldCheck, roles: ["admin"], View: Audit },
];
