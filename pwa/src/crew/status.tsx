import { Clock, LogOut } from "lucide-preact";
import { useState } from "preact/hooks";
import { CorrectionSheet, clockTime, count, OUT_OF_SERVICE_REASONS, STATUSES } from "../display";
import { StopSheet } from "../display/stop-sheet";
import { leavesPatient } from "../rules/stops";
import { hospitalOf, transports } from "../rules/units";
import { go } from "../session/route";
import { saveAll } from "../session/save";
import { savedRecords, state } from "../session/state";
import { Button, Chips, List, optionsOf, Row, Screen, Sheet } from "../ui";
import { holding, type StatusChange, statusEntry, type UnitProps } from "../unit";
import { stopSharing } from "./duty/position";

function TimeCorrection({ unit }: UnitProps) {
  const [open, setOpen] = useState(false);
  const title = `${STATUSES[unit.status]} since ${clockTime(unit.since)}`;
  if (!unit.record || !savedRecords.value.some(({ record }) => record.id === unit.record)) return null;
  return (
    <>
      <List>
        <Row icon={Clock} title="Correct the time" detail={title} onClick={() => setOpen(true)} />
      </List>
      {open && (
        <CorrectionSheet
          record={unit.record}
          title={title}
          at={unit.since}
          onClose={() => setOpen(false)}
          onSaved={() => go()}
        />
      )}
    </>
  );
}

function SignOff({ unit }: UnitProps) {
  const [warning, setWarning] = useState(false);
  const signOff = async () =>
    (await saveAll([...stopSharing(unit.id), { kind: "crew.signed_off", data: {} }], `Signed off ${unit.id}`)) && go();
  const held = holding(unit);
  return (
    <>
      <List>
        <Row
          icon={LogOut}
          title={`Sign off ${unit.id}`}
          detail="At the end of a shift, or to change units"
          onClick={held ? () => setWarning(true) : signOff}
        />
      </List>
      {warning && (
        <Sheet title={`${unit.id} still holds ${count(held, "patient")}`} onClose={() => setWarning(false)}>
          <p>Transfer care or hand off first, unless your partner is staying with them.</p>
          <Button onClick={signOff}>Sign off anyway</Button>
        </Sheet>
      )}
    </>
  );
}

export function StatusScreen({ unit }: UnitProps) {
  const [stopped, setStopped] = useState<StatusChange>();
  const [askingWhy, setAskingWhy] = useState(false);
  const hospital = hospitalOf(unit);
  const choose = async (change: StatusChange) => {
    setAskingWhy(false);
    if (leavesPatient(state(), unit, change)) setStopped(change);
    else if (await saveAll([statusEntry(unit, change)], `Saved: ${STATUSES[change.status].toLowerCase()}`)) go();
  };
  const incident = unit.incident ?? (unit.assignment?.extra ? undefined : unit.assignment?.incident);
  return (
    <Screen title="Change status" back="#/">
      <TimeCorrection unit={unit} />
      <List>
        <Row
          title={hospital ? "Clear" : "Available"}
          detail={hospital && "Available, and leaving the hospital"}
          onClick={() => choose({ status: "available" })}
        />
        {unit.status === "at_hospital" && (
          <Row
            title="Available at hospital"
            detail="Free for a call, but still here"
            onClick={() => choose({ status: "available", hospital })}
          />
        )}
        <Row title="En route" onClick={() => choose({ status: "en_route", incident })} />
        <Row title="On scene" onClick={() => choose({ status: "on_scene", incident })} />
        {transports(unit) && <Row title="Transporting" detail="Choose or change the hospital" href="#/destination" />}
        <Row title="At hospital" href="#/destination/arrived" />
        <Row title="Driver only" detail="No full crew" onClick={() => choose({ status: "driver_only" })} />
        <Row title="Out of service" onClick={() => setAskingWhy(true)} />
      </List>
      <SignOff unit={unit} />
      {askingWhy && (
        <Sheet title="Out of service" onClose={() => setAskingWhy(false)}>
          <Chips
            label="Reason"
            options={optionsOf(OUT_OF_SERVICE_REASONS)}
            value={unit.reason}
            onChange={(reason) => choose({ status: "out_of_service", reason })}
          />
        </Sheet>
      )}
      {stopped && (
        <StopSheet
          title={`${unit.id} still holds ${count(holding(unit), "patient")}`}
          reasons={["Record transfer of care, or hand off to another crew, before you move on."]}
          fact={() => statusEntry(unit, stopped)}
          onClose={() => setStopped(undefined)}
          onSaved={() => go()}
        />
      )}
    </Screen>
  );
}
