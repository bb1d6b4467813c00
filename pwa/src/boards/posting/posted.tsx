import { BellRing, Check } from "lucide-preact";
import { useState } from "preact/hooks";
import { clockTime, Elapsed, stationName } from "../../display";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, Field, Form, List, Sheet } from "../../ui";
import type { Assignment } from "../../wire/state";
import { may } from "../parts/rights";
import { Quiet, Section } from "../parts/section";
import { closeSheet, openSheet, saveAndClose } from "../parts/sheets";
import { Item } from "./item";

interface PostedProps {
  unit: string;
  order: Assignment;
}

function RadioSheet({ unit, order }: PostedProps) {
  const [route, setRoute] = useState("");
  const data = { assignment: order.id, route: route.trim() || undefined };
  return (
    <Sheet title={`${unit} answered by radio`} onClose={closeSheet}>
      <Form onSubmit={() => saveAndClose([{ kind: "assignment.acknowledged", data }], "Acknowledged")}>
        <Field label="Route" value={route} onInput={setRoute} maxLength={200} hint="If the crew gave one" />
        <Button kind="primary" submit>
          Save acknowledgement
        </Button>
      </Form>
    </Sheet>
  );
}

function PostedUnit({ unit, order }: PostedProps) {
  const { id, post = "", route, at, by, acknowledged_at } = order;
  const badge = acknowledged_at ? (
    <Badge tone="ok" icon={Check}>
      Acknowledged {clockTime(acknowledged_at)}
    </Badge>
  ) : (
    <Badge tone="danger" icon={BellRing}>
      Not acknowledged · <Elapsed since={at} />
    </Badge>
  );
  const detail = `${route ? `Route: ${route}` : "No route yet"} · Sent ${clockTime(at)} by ${by}`;
  const end = () => save("assignment.cancelled", { assignment: id }, { toast: `${unit} is off its post` });
  return (
    <Item title={`${unit} to ${stationName(post)}`} badge={badge} detail={detail}>
      {!route && (
        <Button label={`By radio: ${unit}`} onClick={() => openSheet(<RadioSheet unit={unit} order={order} />)}>
          By radio
        </Button>
      )}
      {may("assignment.cancelled") && (
        <Button kind="quiet" label={`End post of ${unit}`} onClick={end}>
          End post
        </Button>
      )}
    </Item>
  );
}

export function Posted() {
  const posted = state().units.flatMap(({ id, assignments }) =>
    assignments.filter(({ post }) => post).map((order) => <PostedUnit key={order.id} unit={id} order={order} />),
  );
  return (
    <Section title="Posted units">
      {posted.length === 0 ? <Quiet>No unit has been sent to a post.</Quiet> : <List>{posted}</List>}
    </Section>
  );
}
