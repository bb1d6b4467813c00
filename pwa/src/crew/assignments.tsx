import { Check, MapPin } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { clockTime, determinantWords, hospitalName, stationName } from "../display";
import { byId } from "../rules/lists";
import { useIncidentText } from "../session/patient-text";
import { save } from "../session/save";
import { state } from "../session/state";
import { Badge, Button, Card } from "../ui";
import type { UnitProps } from "../unit";
import type { Assignment, Incident, Unit } from "../wire/state";
import { AidChecklist, dueWords, ExtraOrder, HeadCount, PostOrder } from "./orders";

export const acknowledge = ({ id }: Assignment) =>
  save("assignment.acknowledged", { assignment: id }, { toast: "Acknowledged" });

/** The assignment that the large button offers to acknowledge: one that the unit is free to start on. */
export function awaitedAssignment(unit: Unit): Assignment | undefined {
  if (unit.status !== "dispatched" && (unit.status !== "available" || unit.hospital)) return undefined;
  return unit.assignments.find((each) => !each.acknowledged_at);
}

/** The server gives a closed call's location only to a crew that dispatch sent to it. */
function whyNoLocation(call: Incident | undefined): string {
  if (call?.closed_at) return "This call is closed. Ask by radio if you need its location.";
  return call?.location_rev ? "The location has not reached this phone. Ask by radio." : "Location by radio";
}

function CallDetails({ id }: { id: string }) {
  const call = byId(state().incidents, id);
  const location = useIncidentText(id)?.location;
  const codes = [call?.pattern, determinantWords(call?.determinant)].filter(Boolean).join(" · ");
  return (
    <p class="crew-place">
      <MapPin class="crew-pin" size={20} aria-hidden />
      <span class="grow">
        {location ? <strong>{location}</strong> : <span class="muted small">{whyNoLocation(call)}</span>}
        {codes && <span class="row-detail">{codes}</span>}
      </span>
    </p>
  );
}

function titleOf({ incident, post, hospital, extra }: Assignment): string {
  if (incident) return `${extra ? "Extra unit to call" : "Call"} ${incident}`;
  return post ? `Post at ${stationName(post)}` : `Go to ${hospitalName(hospital)}`;
}

function Marks({ assignment: { code, due, aid } }: { assignment: Assignment }) {
  if (!code && !due && !aid) return null;
  return (
    <p class="cluster">
      {code && <strong class="crew-code">{code}</strong>}
      {due && <strong class="crew-code">{dueWords(due)}</strong>}
      {aid && <Badge tone="info">Mutual aid to {aid}</Badge>}
    </p>
  );
}

function AssignmentCard({ unit, assignment }: UnitProps & { assignment: Assignment }) {
  const { incident, post, extra, acknowledged_at, triage, at, by } = assignment;
  const next = incident && unit.incident && incident !== unit.incident;
  const badge = acknowledged_at ? next && <Badge>Next</Badge> : <Badge tone="warn">New</Badge>;
  return (
    <Card title={titleOf(assignment)} tone={acknowledged_at ? undefined : "warn"} aside={badge}>
      <Marks assignment={assignment} />
      {incident && <CallDetails id={incident} />}
      {extra && incident !== unit.incident && <ExtraOrder unit={unit} assignment={assignment} />}
      {incident && !next && <HeadCount unit={unit} assignment={assignment} />}
      {post && <PostOrder assignment={assignment} />}
      {triage && (
        <p class="small">
          <Badge tone="info">Triage</Badge> Assess the patient and tell dispatch what they need.
        </p>
      )}
      <p class="muted small">
        Assigned {clockTime(at)} by {by}
        {acknowledged_at && `. Acknowledged ${clockTime(acknowledged_at)}.`}
      </p>
      {!acknowledged_at && awaitedAssignment(unit) !== assignment && (
        <Button kind="primary" icon={Check} onClick={() => acknowledge(assignment)}>
          Acknowledge
        </Button>
      )}
    </Card>
  );
}

/**
 * Every open assignment: new ones, then the current call with `children` under it, then the rest. Once the transport
 * begins, the patient is shown in place of the current call.
 */
export function Assignments({ unit, children }: UnitProps & { children?: ComponentChildren }) {
  const transported = unit.status === "transporting" || unit.status === "at_hospital";
  const inHand = unit.assignments.filter((each) => each.incident && each.incident === unit.incident);
  const others = unit.assignments.filter((each) => !inHand.includes(each));
  const card = (assignment: Assignment) => <AssignmentCard key={assignment.id} unit={unit} assignment={assignment} />;
  return (
    <>
      {others.filter((each) => !each.acknowledged_at).map(card)}
      {!transported && inHand.map(card)}
      {!transported && inHand.length === 0 && unit.incident && (
        <Card title={`Call ${unit.incident}`}>
          <CallDetails id={unit.incident} />
        </Card>
      )}
      {children}
      <AidChecklist unit={unit} />
      {others.filter((each) => each.acknowledged_at).map(card)}
    </>
  );
}
