import type { ComponentChildren } from "preact";
import { determinantWords, Elapsed, hospitalName } from "../../display";
import { Badge, type Tone } from "../../ui";
import type { TransferDetails } from "../../wire/desk";
import type { Incident } from "../../wire/state";
import { may } from "../parts/rights";
import { lastAdvice } from "./advice";
import { useCallText } from "./text";

export function transferWords({ from, to, miles, minutes, local, distant }: TransferDetails): string {
  const route = `${from ? hospitalName(from) : "Another facility"} to ${to || "an unnamed facility"}`;
  const reach = local ? "local" : distant && "beyond the next county";
  return [route, `${miles} miles`, minutes && `${minutes} min in all`, reach].filter(Boolean).join(" · ");
}

function factsOf({ id, determinant, area, highway, stations, transfer, waived_by }: Incident): string {
  const due = lastAdvice(id)?.first_due;
  const facts = [
    determinantWords(determinant),
    transfer && transferWords(transfer),
    waived_by && `distance waived by ${waived_by}`,
    area && area !== due && `area ${area}`,
    due && !transfer && `first due ${due}`,
    highway && `highway: ${highway}`,
    stations && stations > 1 && `${stations} stations`,
  ];
  return facts.filter(Boolean).join(" · ");
}

function patternTone(pattern: string | undefined): Tone {
  if (pattern === "ALS2") return "danger";
  return pattern === "ALS1" ? "high" : "info";
}

function Priority({ call: { transfer, pattern } }: { call: Incident }) {
  if (transfer) return <Badge tone={transfer.code === 3 ? "danger" : "info"}>Code {transfer.code} transfer</Badge>;
  if (!pattern) return <Badge tone="warn">No pattern</Badge>;
  return <Badge tone={patternTone(pattern)}>{pattern}</Badge>;
}

function Where({ call }: { call: string }) {
  const { location, phone } = useCallText(call);
  if (!location && !phone) return null;
  return (
    <p class="calls-where">
      <bdi>{location}</bdi> {phone && <bdi class="muted unbroken">{phone}</bdi>}
    </p>
  );
}

interface CallCardProps {
  call: Incident;
  tone: Tone;
  marks?: ComponentChildren;
  children: ComponentChildren;
}

/** Reading an address is audited, so it is fetched unasked only for those who dispatch. */
export function CallCard({ call, tone, marks, children }: CallCardProps) {
  const facts = factsOf(call);
  return (
    <article class={`card calls-card tone-${tone}`} aria-label={`Call ${call.id}`} tabIndex={-1} data-call={call.id}>
      <div class="spread">
        <div class="board-marks grow">
          <Priority call={call} />
          <h3>{call.id}</h3>
          {call.priority_request && <Badge tone="danger">Priority 1 requested</Badge>}
          {marks}
          {facts && <span class="muted">{facts}</span>}
        </div>
        {call.opened_at && (
          <strong class="calls-wait">
            <span class="unseen">Opened </span>
            <Elapsed since={call.opened_at} />
            <span class="unseen"> ago</span>
          </strong>
        )}
      </div>
      {may("assignment.made") && <Where call={call.id} />}
      {children}
    </article>
  );
}
