import { BellRing, Hospital } from "lucide-preact";
import { clockTime, duration, msSince, STATUSES, UNIT_TYPES } from "../../display";
import { patientLabel } from "../../display/options";
import type { LabelledLine } from "../../patient/summary";
import { Lines } from "../../patient/view";
import { byId } from "../../rules/lists";
import { href } from "../../session/route";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, Card, List, Row, Sheet } from "../../ui";
import type { Assignment, Unit } from "../../wire/state";
import { heldBy } from "../parts/outstanding";
import { may } from "../parts/rights";
import { closeSheet, openSheet } from "../parts/sheets";
import { PatientMarks } from "../parts/waits";
import { AssignSheet } from "./assign";
import { CallSheet } from "./call";
import { StatusSheet } from "./status";
import { placeOf, SOURCES, whereabouts } from "./words";

export function Acknowledgement({ assignment: { acknowledged_at, at } }: { assignment: Assignment }) {
  if (acknowledged_at) return <span class="muted">acknowledged</span>;
  return (
    <Badge tone="danger" icon={BellRing}>
      Not acknowledged · {duration(msSince(at))}
    </Badge>
  );
}

function AssignmentCard({ assignment: order }: { assignment: Assignment }) {
  const { id: assignment, incident } = order;
  return (
    <Card title={placeOf(order)}>
      <p class="small">
        Sent by {order.by} at {clockTime(order.at)}, <Acknowledgement assignment={order} />
      </p>
      <div class="board-actions">
        {incident && <Button onClick={() => openSheet(<CallSheet id={incident} />)}>Show call</Button>}
        {!order.acknowledged_at && (
          <Button onClick={() => save("assignment.acknowledged", { assignment }, { toast: "Acknowledged" })}>
            Acknowledged by radio
          </Button>
        )}
        {may("assignment.cancelled") && (
          <Button
            kind="danger"
            onClick={() => save("assignment.cancelled", { assignment }, { toast: "Assignment cancelled" })}
          >
            Cancel assignment
          </Button>
        )}
      </div>
    </Card>
  );
}

function linesOf(unit: Unit): LabelledLine[] {
  const { status, type, station, joined, also_at, since, crew } = unit;
  const both: LabelledLine[] = also_at ? [["CAD and crew", `Also reported at ${clockTime(also_at)}`]] : [];
  return [
    ["Status", [STATUSES[status], whereabouts(unit)].filter(Boolean).join(" · ")],
    ["Since", clockTime(since)],
    ...both,
    ["Unit", [`${UNIT_TYPES[type]}, station ${station}`, joined && SOURCES[joined]].filter(Boolean).join(" · ")],
    ["Crew", crew.join(", ") || "Nobody signed on"],
  ];
}

export function UnitSheet({ id }: { id: string }) {
  const unit = byId(state().units, id);
  if (!unit) return null;
  return (
    <Sheet title={id} onClose={closeSheet}>
      <Lines lines={linesOf(unit)} />
      {unit.assignments.map((assignment) => (
        <AssignmentCard key={assignment.id} assignment={assignment} />
      ))}
      <List>
        {heldBy(id).map((each) => (
          <Row
            key={each.id}
            title={patientLabel(each)}
            detail={<PatientMarks patient={each} />}
            href={href("patients", each.id)}
          />
        ))}
        {unit.hospital && <Row icon={Hospital} title="Open the hospital bay" href={href("bay", unit.hospital)} />}
      </List>
      <div class="pair">
        <Button onClick={() => openSheet(<StatusSheet id={id} />)}>Set status</Button>
        {may("assignment.made") && (
          <Button kind="primary" onClick={() => openSheet(<AssignSheet unit={id} />)}>
            Assign
          </Button>
        )}
      </div>
    </Sheet>
  );
}
