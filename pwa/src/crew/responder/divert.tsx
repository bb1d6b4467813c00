import { Navigation } from "lucide-preact";
import { useState } from "preact/hooks";
import { StopSheet } from "../../display/stop-sheet";
import { mayDivert } from "../../rules/responders";
import { go } from "../../session/route";
import { type Entry, saveAll } from "../../session/save";
import { Button, Card, Check, Screen } from "../../ui";
import { madeUpCall, type UnitProps } from "../../unit";
import { OtherCall, otherCalls } from "./other-call";

const RULE = "You may divert only to a higher-priority call in the same zone. Otherwise carry on to this one.";

export function DivertScreen({ unit, incident }: UnitProps & { incident: string }) {
  const [other, setOther] = useState(otherCalls(unit)[0] ?? "");
  const [checks, setChecks] = useState({ higher_priority: false, same_zone: false });
  const [stopped, setStopped] = useState(false);
  const diversion = (): Entry => ({
    kind: "responder.diverted",
    data: { unit: unit.id, incident, for_incident: other.trim() || madeUpCall(unit), checks },
  });
  const divert = async () => {
    if (!mayDivert(checks)) setStopped(true);
    else if (await saveAll([diversion()], "Saved: diverted")) go();
  };
  return (
    <Screen
      title="Divert to another call"
      back="#/"
      dock={
        <Button kind="primary" large icon={Navigation} onClick={divert}>
          Divert
        </Button>
      }
    >
      <Card>
        <OtherCall unit={unit} value={other} onChange={setOther} />
      </Card>
      <Card title="Both must be true">
        <Check
          checked={checks.higher_priority}
          onChange={(higher_priority) => setChecks({ ...checks, higher_priority })}
        >
          The other call has a higher priority
        </Check>
        <Check checked={checks.same_zone} onChange={(same_zone) => setChecks({ ...checks, same_zone })}>
          It is in the same response zone
        </Check>
      </Card>
      <p class="muted small">Call {incident} goes back to dispatch if nobody else is on it.</p>
      {stopped && (
        <StopSheet
          title="You cannot divert"
          reasons={[RULE]}
          fact={diversion}
          onClose={() => setStopped(false)}
          onSaved={() => go()}
        />
      )}
    </Screen>
  );
}
