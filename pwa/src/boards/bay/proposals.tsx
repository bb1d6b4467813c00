import { count } from "../../display";
import { isOpen } from "../../rules/handoffs";
import { byId } from "../../rules/lists";
import { type Entry, newId, saveAll } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card } from "../../ui";
import type { Proposal } from "../../wire/state";
import { may } from "../parts/rights";

type Move = Proposal["handoffs"][number];

export const beingHandedOff = (patient: string): boolean =>
  state().handoffs.some((handoff) => isOpen(handoff) && handoff.patients.includes(patient));

function stillPossible({ from_unit, to_unit, patients }: Move, hospital: string): boolean {
  const here = byId(state().hospitals, hospital)?.units ?? [];
  const held = (id: string) => byId(state().patients, id)?.holder === from_unit && !beingHandedOff(id);
  return Boolean(byId(here, from_unit) && byId(here, to_unit)) && patients.every(held);
}

/** The server's proposals, without those that this device's unsent records have made impossible. */
export const proposalsAt = (hospital: string): Proposal[] =>
  (byId(state().bays, hospital)?.proposals ?? []).filter(({ handoffs }) =>
    handoffs.every((move) => stillPossible(move, hospital)),
  );

export const requestLabel = (): string => (may("handoff.decided") ? "Request and approve" : "Send for approval");

/** Requests the handoffs. An officer's requests are approved in the same save. */
export function requestHandoffs(hospital: string, moves: Move[]): Promise<unknown> {
  const approves = may("handoff.decided");
  const entries = moves.flatMap((move): Entry[] => {
    const handoff = newId();
    const request: Entry = { kind: "handoff.requested", data: { handoff, hospital, ...move } };
    return approves ? [request, { kind: "handoff.decided", data: { handoff, approved: true } }] : [request];
  });
  return saveAll(entries, `${count(moves.length, "handoff")} ${approves ? "approved" : "requested"}`);
}

export function Proposals({ hospital }: { hospital: string }) {
  const proposals = proposalsAt(hospital);
  if (proposals.length === 0) return null;
  return (
    <Card title="Proposed handoffs" tone="ok">
      {proposals.map(({ summary, handoffs }) => (
        <div key={summary} class="spread board-proposal">
          <strong class="grow">{summary}</strong>
          {may("handoff.requested") && (
            <Button kind="primary" onClick={() => requestHandoffs(hospital, handoffs)}>
              {requestLabel()}
            </Button>
          )}
        </div>
      ))}
    </Card>
  );
}
