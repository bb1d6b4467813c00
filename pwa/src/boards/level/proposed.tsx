import { count } from "../../display";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Button, Card } from "../../ui";
import { may } from "../parts/rights";
import { openSheet } from "../parts/sheets";
import { OverrideSheet } from "./override";
import { levelName } from "./summary";

/** A rise that the plan leaves to an officer. */
export function ProposedRise() {
  const { proposed, name: inForce, figures } = state().level;
  if (!proposed) return null;
  const name = levelName(proposed);
  const confirm = () => save("level.confirmed", { level: proposed }, { toast: `${name} confirmed` });
  return (
    <Card title={`Rise to ${name}?`} tone="danger">
      <p>
        The figures support <strong>{name}</strong>: {figures.available} of {figures.in_service} available, and{" "}
        {count(figures.pending, "call")} pending. Its tasks and notices wait for a duty officer.
      </p>
      {may("level.confirmed") && (
        <div class="pair">
          <Button kind="primary" onClick={confirm}>
            Confirm {name}
          </Button>
          <Button onClick={() => openSheet(<OverrideSheet />)}>Hold at {inForce}</Button>
        </div>
      )}
    </Card>
  );
}
