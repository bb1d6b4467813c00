import { Ban } from "lucide-preact";
import { clockTime, inFuture } from "../../display";
import { save } from "../../session/save";
import { state } from "../../session/state";
import { Badge, Button, Card } from "../../ui";
import type { Hospital } from "../../wire/state";
import { minutesInWords } from "../parts/waits";

export function DiversionBadge({ hospital: { diversion_until } }: { hospital: Hospital }) {
  if (!inFuture(diversion_until)) return null;
  return (
    <Badge tone="danger" icon={Ban}>
      On diversion until {clockTime(diversion_until)}
    </Badge>
  );
}

export function Diversion({ hospital }: { hospital: Hospital }) {
  const until = inFuture(hospital.diversion_until) ? hospital.diversion_until : undefined;
  const divert = (on: boolean, toast: string) => () =>
    save("hospital.diverted", { hospital: hospital.id, on }, { toast });
  return (
    <Card title="Diversion" tone={until ? "danger" : undefined}>
      <p>
        {until
          ? `On diversion. It ends at ${clockTime(until)} unless renewed.`
          : `Open to ambulances. A diversion lasts ${minutesInWords(state().plan.diversion_minutes)} unless renewed.`}
      </p>
      <div class="pair">
        <Button onClick={divert(true, until ? "Diversion renewed" : "On diversion")}>
          {until ? "Renew diversion" : "Set diversion"}
        </Button>
        {until && <Button onClick={divert(false, "Diversion ended")}>End diversion</Button>}
      </div>
    </Card>
  );
}
