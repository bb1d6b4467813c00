import {
  Ambulance,
  Check,
  CircleCheck,
  DoorOpen,
  HeartHandshake,
  Hospital,
  type LucideIcon,
  MapPin,
  Navigation,
  Radio,
} from "lucide-preact";
import { byId } from "../rules/lists";
import { hospitalOf, transports } from "../rules/units";
import { followLink } from "../session/route";
import { saveAll } from "../session/save";
import { state } from "../session/state";
import { Button } from "../ui";
import {
  heldBy,
  holding,
  lacksPatient,
  nameOf,
  newPatient,
  type StatusChange,
  statusEntry,
  type UnitProps,
} from "../unit";
import { transfer } from "../unit/patients";
import type { Unit } from "../wire/state";
import { acknowledge, awaitedAssignment } from "./assignments";
import { otherCalls } from "./responder/other-call";
import { mayLeave } from "./responder/scene";

interface Step {
  label: string;
  /** Which patient, where there are several. */
  detail?: string;
  icon: LucideIcon;
  take: () => unknown;
}

function report(unit: Unit, label: string, icon: LucideIcon, change: StatusChange): Step {
  return { label, icon, take: () => saveAll([statusEntry(unit, change)], `Saved: ${label.toLowerCase()}`) };
}

function arrival(unit: Unit): Step {
  const take = () => {
    if (!unit.hospital) return followLink("destination", "arrived");
    const arrived = statusEntry(unit, { status: "at_hospital", hospital: unit.hospital, incident: unit.incident });
    return saveAll(lacksPatient(unit) ? [newPatient(unit), arrived] : [arrived], "Saved: arrival");
  };
  return { label: "Arrived at hospital", icon: Hospital, take };
}

function atHospital(unit: Unit, hospital: string): Step {
  const [first, second] = heldBy(unit);
  const step = { label: "Transfer of care", icon: HeartHandshake };
  if (first) return { ...step, detail: second && nameOf(first), take: () => transfer(first, hospital) };
  // A patient taken by typed code cannot be transferred by name yet, and the status screen warns of that one.
  if (holding(unit) > 0) return { label: "Change status", icon: Radio, take: () => followLink("status") };
  if (unit.status !== "at_hospital" || !unit.incident || !lacksPatient(unit)) {
    return report(unit, "Clear", CircleCheck, { status: "available" });
  }
  const take = () => {
    const added = newPatient(unit);
    return saveAll(
      [added, { kind: "patient.transferred", data: { patient: added.data.patient, hospital } }],
      "Saved: transfer of care",
    );
  };
  return { ...step, take };
}

function whenFree(unit: Unit): Step {
  const incident = unit.assignments.find((each) => each.incident && !each.extra)?.incident;
  if (incident) return report(unit, "En route", Navigation, { status: "en_route", incident });
  const hospital = unit.assignment?.hospital;
  if (hospital) return report(unit, "Arrived at hospital", Hospital, { status: "at_hospital", hospital });
  return { label: "Start a call", icon: Radio, take: () => followLink("call") };
}

/**
 * The next step on scene. A responder who is assigned elsewhere before the ambulance arrives is sent to the checklist
 * for leaving.
 */
function atScene(unit: Unit): Step {
  if (transports(unit)) return { label: "Transport", icon: Ambulance, take: () => followLink("destination") };
  const wanted = otherCalls(unit).length > 0;
  const relieved = byId(state().incidents, unit.incident)?.units.some(({ transport, arrived }) => transport && arrived);
  if (wanted && !relieved && mayLeave())
    return { label: "Leave for the next call", icon: DoorOpen, take: () => followLink("leave") };
  return report(unit, "Available", CircleCheck, { status: "available" });
}

function nextStep(unit: Unit): Step {
  const awaited = awaitedAssignment(unit);
  const hospital = hospitalOf(unit);
  const { incident } = unit;
  if (awaited) return { label: "Acknowledge", icon: Check, take: () => acknowledge(awaited) };
  if (hospital) return atHospital(unit, hospital);
  switch (unit.status) {
    case "available":
      return whenFree(unit);
    case "dispatched":
      return report(unit, "En route", Navigation, { status: "en_route", incident });
    case "en_route":
      return report(unit, "On scene", MapPin, { status: "on_scene", incident });
    case "on_scene":
      return atScene(unit);
    case "transporting":
    case "at_hospital":
      return arrival(unit);
    default:
      return report(unit, "Back in service", CircleCheck, { status: "available" });
  }
}

/** The one large button: the next thing that will happen to this unit. */
export function NextButton({ unit }: UnitProps) {
  const { label, detail, icon, take } = nextStep(unit);
  return (
    <Button key={label + detail} kind="primary" large icon={icon} onClick={take}>
      <span>
        {label}
        {detail && <span class="crew-next-detail"> {detail}</span>}
      </span>
    </Button>
  );
}
