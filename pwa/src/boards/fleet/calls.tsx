import { Plus } from "lucide-preact";
import { determinantWords, Elapsed } from "../../display";
import { Badge, Button, Row } from "../../ui";
import type { Incident } from "../../wire/state";
import { NewCallSheet } from "../dispatch/new-call";
import { openCalls } from "../parts/outstanding";
import { may } from "../parts/rights";
import { LongList, Quiet, Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { CallSheet } from "./call";

function CallRow({ call: { id, determinant, pattern, units, pending, opened_at } }: { call: Incident }) {
  return (
    <Row
      title={`Call ${id}`}
      detail={[determinantWords(determinant), pattern, units.map((unit) => unit.id).join(", ")]
        .filter(Boolean)
        .join(" · ")}
      aside={<Badge tone={pending ? "warn" : "neutral"}>{opened_at ? <Elapsed since={opened_at} /> : "Open"}</Badge>}
      onClick={() => openSheet(<CallSheet id={id} />)}
    />
  );
}

export function CallLists() {
  const calls = openCalls();
  const pending = calls.filter((call) => call.pending);
  const covered = calls.filter((call) => !call.pending);
  const row = (call: Incident) => <CallRow key={call.id} call={call} />;
  const add = may("incident.opened") && (
    <Button icon={Plus} onClick={() => openSheet(<NewCallSheet />)}>
      New call
    </Button>
  );
  return (
    <div class="stack loose board-calls">
      <Section title="Pending calls" aside={add}>
        {pending.length === 0 && <Quiet>No call is waiting for a unit.</Quiet>}
        <LongList items={pending}>{row}</LongList>
      </Section>
      {covered.length > 0 && (
        <Section title="Calls with a unit">
          <LongList items={covered}>{row}</LongList>
        </Section>
      )}
    </div>
  );
}
