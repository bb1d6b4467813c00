import { useEffect } from "preact/hooks";
import { prefetchTexts } from "../app/patients";
import { go, route } from "../app/route";
import { state } from "../app/state";
import { byId } from "../overlay/effect";
import { Loaded } from "../ui";
import type { Unit } from "../wire/state";
import { CallScreen } from "./call";
import { DestinationScreen } from "./destination";
import { Duty } from "./duty";
import { PaperScreen } from "./form/paper";
import { FormScreen } from "./form/screen";
import { RequestScreen } from "./handoff/request";
import { HomeScreen } from "./home";
import { InboxScreen } from "./inbox";
import { PatientScreen } from "./patient";
import { usePositionSharing } from "./position";
import { ReportsScreen } from "./reports";
import { DivertScreen } from "./responder/divert";
import { GuideScreen } from "./responder/guide";
import { LeaveScreen } from "./responder/leave";
import { mayLeave } from "./responder/scene";
import { SignOnScreen } from "./signon";
import { StatusScreen } from "./status";
import { hospitalOf } from "./unit";

const noSignal = () => import("../nosignal");
const home = () => go();

/** The screens that need no unit. */
function personalScreen([name, id]: string[], unit: Unit | undefined) {
  const patient = byId(state().patients, id);
  if (name === "guide") return <GuideScreen />;
  if (name === "reports") return <ReportsScreen />;
  if (name === "flags") return <InboxScreen />;
  if (name === "patient" && patient) return <PatientScreen patient={patient} unit={unit} />;
  if (name === "form" && patient) return <FormScreen key={id} patient={patient} />;
  if (name === "sheet" && patient) return <PaperScreen patient={patient} />;
  return undefined;
}

/** An address that no longer applies, such as a handoff after the unit has left, shows the home screen. */
function unitScreen([name, detail, to_unit, ...patients]: string[], unit: Unit) {
  const { incident } = unit;
  const hospital = hospitalOf(unit);
  if (name === "status") return <StatusScreen unit={unit} />;
  if (name === "call") return <CallScreen unit={unit} />;
  if (name === "destination") return <DestinationScreen unit={unit} arrived={detail === "arrived"} />;
  if (name === "leave" && incident && mayLeave()) return <LeaveScreen unit={unit} incident={incident} />;
  if (name === "divert" && incident) return <DivertScreen unit={unit} incident={incident} />;
  if (name === "handoff" && hospital) return <RequestScreen unit={unit} hospital={hospital} />;
  if (name === "duty") return <Duty unit={unit} screen={detail} />;
  if (name === "receive")
    return <Loaded load={noSignal}>{({ ReceiveOffline }) => <ReceiveOffline onDone={home} />}</Loaded>;
  if (name === "give" && detail && to_unit) {
    const terms = { handoff: detail, from_unit: unit.id, to_unit, hospital: hospital ?? "", patients };
    return <Loaded load={noSignal}>{({ GiveOffline }) => <GiveOffline terms={terms} onDone={home} />}</Loaded>;
  }
  return <HomeScreen unit={unit} />;
}

export function Crew() {
  const { units, me } = state();
  const unit = byId(units, me.unit);
  useEffect(prefetchTexts, []);
  usePositionSharing(unit?.id);
  return personalScreen(route.value, unit) ?? (unit ? unitScreen(route.value, unit) : <SignOnScreen />);
}
