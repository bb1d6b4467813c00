import { BellRing } from "lucide-preact";
import { href } from "../../app/route";
import { save } from "../../app/save";
import { state } from "../../app/state";
import { byId } from "../../overlay/effect";
import type { Line } from "../../patient/summary";
import { Lines } from "../../patient/view";
import {
  Badge,
  Button,
  Card,
  clockTime,
  duration,
  hospitalName,
  List,
  msSince,
  OUT_OF_SERVICE_REASONS,
  Row,
  Sheet,
  STATUS_TONES,
  STATUSES,
  UNIT_TYPES,
} from "../../ui";
import type { UnitSource } from "../../wire/desk";
import type { Assignment, Unit } from "../../wire/state";
import { heldBy } from "../outstanding";
import { PatientMarks, patientLabel } from "../parts/waits";
import { may } from "../rights";
import { closeSheet, openSheet } from "../sheets";
import { AssignSheet } from "./assign";
import { CallSheet } from "./call";
import { StatusSheet } from "./status";

const DAY_MS = 86_400_000;

const SOURCES: Record<UnitSource, string> = { surge: "Surge unit", call_back: "Called back", mutual_aid: "Borrowed" };

function placeOf({ incident, post, hospital, triage, extra, aid, route }: Assignment): string {
  const call = incident && `${extra ? "Extra on call" : triage ? "Triage call" : "Call"} ${incident}`;
  const place = call ?? (post ? `Post ${post}` : `Go to ${hospitalName(hospital)}`);
  return [place, aid && `lent to ${aid}`, route && `via ${route}`].filter(Boolean).join(", ");
}

/** Where the unit is, or why it is out, where its assignments do not already say. */
function whereabouts({ hospital, reason, incident, assignments }: Unit): string | undefined {
  if (hospital) return hospitalName(hospital);
  if (reason) return OUT_OF_SERVICE_REASONS[reason];
  return incident && !assignments.some((each) => each.incident === incident) ? `Call ${incident}` : undefined;
}

function StatusClock({ since }: { since: string }) {
  const ms = msSince(since);
  return <span class="numeric">{ms < DAY_MS ? duration(ms) : "Over a day"}</span>;
}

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

function linesOf(unit: Unit): Line[] {
  const { status, type, station, joined, also_at, since, crew } = unit;
  const both: Line[] = also_at ? [["CAD and crew", `${clockTime(since)}, also reported at ${clockTime(also_at)}`]] : [];
  return [
    ["Status", [STATUSES[status], whereabouts(unit)].filter(Boolean).join(" · ")],
    ...both,
    ["Unit", [`${UNIT_TYPES[type]}, station ${station}`, joined && SOURCES[joined]].filter(Boolean).join(" · ")],
    ["Crew", crew.join(", ") || "Nobody signed on"],
  ];
}

function UnitSheet({ id }: { id: string }) {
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

export function UnitTile({ unit }: { unit: Unit }) {
  const { id, type, status, crew } = unit;
  return (
    <li>
      <button
        type="button"
        class={`board-unit tone-${STATUS_TONES[status]}`}
        onClick={() => openSheet(<UnitSheet id={id} />)}
      >
        <span class="spread">
          <strong class="board-name">{id}</strong> <Badge tone={STATUS_TONES[status]}>{STATUSES[status]}</Badge>
        </span>
        <span class="spread">
          <span class="muted board-clip">{[UNIT_TYPES[type].replace(" ambulance", ""), ...crew].join(" · ")}</span>
          <StatusClock since={unit.since} />
        </span>
        <span class="board-clip">{whereabouts(unit)}</span>
        <span class="board-marks">
          {unit.joined && <Badge tone="extreme">{SOURCES[unit.joined]}</Badge>}
          {unit.also_at && <span class="muted">Also reported at {clockTime(unit.also_at)}</span>}
        </span>
        {unit.assignments.map((assignment) => (
          <span key={assignment.id}>
            {placeOf(assignment)} <Acknowledgement assignment={assignment} />
          </span>
        ))}
      </button>
    </li>
  );
}
