import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { byId } from "../rules/lists";
import { hospitalOf } from "../rules/units";
import { prefetchTexts } from "../session/patient-text";
import { go, route } from "../session/route";
import { state } from "../session/state";
import { Loaded } from "../ui";
import type { Patient, Unit } from "../wire/state";
import { Duty } from "./between-calls";
import { CallScreen } from "./call";
import { DestinationScreen } from "./destination";
import { usePositionSharing } from "./duty/position";
import { PaperScreen } from "./form/paper";
import { FormScreen } from "./form/screen";
import { RequestScreen } from "./handoff/request";
import { HomeScreen } from "./home";
import { InboxScreen } from "./inbox";
import { PatientScreen } from "./patient";
import { ReportsScreen } from "./reports";
import { DivertScreen } from "./responder/divert";
import { GuideScreen } from "./responder/guide";
import { LeaveScreen } from "./responder/leave";
import { mayLeave } from "./responder/scene";
import { SignOnScreen } from "./signon";
import { StatusScreen } from "./status";

const noSignal = () => import("../nosignal");
const home = () => go();

/** Draws a screen from the rest of its address, or nothing where that no longer applies. */
type Render<U> = (unit: U, ...address: string[]) => VNode | false | "" | null | undefined;

function ofPatient(draw: (patient: Patient, unit: Unit | undefined) => VNode): Render<Unit | undefined> {
  return (unit, id) => {
    const patient = byId(state().patients, id);
    return patient && draw(patient, unit);
  };
}

/** The screens that need no unit. */
const PERSONAL = {
  guide: () => <GuideScreen />,
  reports: () => <ReportsScreen />,
  flags: () => <InboxScreen />,
  patient: ofPatient((patient, unit) => <PatientScreen patient={patient} unit={unit} />),
  form: ofPatient((patient) => <FormScreen key={patient.id} patient={patient} />),
  sheet: ofPatient((patient) => <PaperScreen patient={patient} />),
} satisfies Record<string, Render<Unit | undefined>>;

const OF_UNIT = {
  status: (unit) => <StatusScreen unit={unit} />,
  call: (unit) => <CallScreen unit={unit} />,
  destination: (unit, stage) => <DestinationScreen unit={unit} arrived={stage === "arrived"} />,
  leave: (unit) => unit.incident && mayLeave() && <LeaveScreen unit={unit} incident={unit.incident} />,
  divert: (unit) => unit.incident && <DivertScreen unit={unit} incident={unit.incident} />,
  duty: (unit, screen) => <Duty unit={unit} screen={screen} />,
  handoff(unit) {
    const hospital = hospitalOf(unit);
    return hospital && <RequestScreen unit={unit} hospital={hospital} />;
  },
  receive: () => <Loaded load={noSignal}>{({ ReceiveOffline }) => <ReceiveOffline onDone={home} />}</Loaded>,
  give(unit, handoff, to_unit, ...patients) {
    if (!handoff || !to_unit) return undefined;
    const terms = { handoff, from_unit: unit.id, to_unit, hospital: hospitalOf(unit) ?? "", patients };
    return <Loaded load={noSignal}>{({ GiveOffline }) => <GiveOffline terms={terms} onDone={home} />}</Loaded>;
  },
} satisfies Record<string, Render<Unit>>;

export type CrewScreen = keyof typeof PERSONAL | keyof typeof OF_UNIT;

function renderRoute<U>(screens: Record<string, Render<U>>, unit: U) {
  const [name = "", ...rest] = route.value;
  return Object.hasOwn(screens, name) && screens[name]?.(unit, ...rest);
}

/** An address that no longer applies, such as a handoff after the unit has left, shows the home screen. */
export function Crew() {
  const { units, me } = state();
  const unit = byId(units, me.unit);
  useEffect(prefetchTexts, []);
  usePositionSharing(unit?.id);
  return (
    renderRoute(PERSONAL, unit) || (unit ? renderRoute(OF_UNIT, unit) || <HomeScreen unit={unit} /> : <SignOnScreen />)
  );
}
