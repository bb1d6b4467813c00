import { clockTime } from "../../display";
import { saveAll } from "../../session/save";
import { live } from "../../session/state";
import { Card, Check, Notice, Screen } from "../../ui";
import type { UnitProps } from "../../unit";
import { chooseShared, sharedUnit, stopSharing } from "./position";

function Progress({ unit: { position } }: UnitProps) {
  if (!live.value) return <Notice tone="warn">You are offline. Sharing starts again with the signal.</Notice>;
  if (!position) return <Notice>Waiting for the phone to find its position.</Notice>;
  return <Notice tone="ok">Dispatch has your position from {clockTime(position.at)}.</Notice>;
}

export function SharingScreen({ unit }: UnitProps) {
  const on = sharedUnit() === unit.id;
  const choose = (wanted: boolean) => (wanted ? chooseShared(unit.id) : saveAll(stopSharing(unit.id)));
  return (
    <Screen title="Share position" back="#/">
      <Card>
        {isSecureContext ? (
          <Check checked={on} onChange={choose}>
            <strong>Share the position of {unit.id} with dispatch</strong>
          </Check>
        ) : (
          <Notice tone="warn">A phone gives its position only to an HTTPS address. Tell your administrator.</Notice>
        )}
        {on && <Progress unit={unit} />}
        <ul class="bullets small">
          <li>It helps dispatch find the closest unit. Without it, your station or post is used.</li>
          <li>The phone rounds it to about half a mile before sending it.</li>
          <li>It goes when it changes, or every 10 minutes, while Surgeline is open and has a signal.</li>
          <li>Switching off or signing off takes it off the boards. What was sent stays in the agency's log.</li>
        </ul>
      </Card>
    </Screen>
  );
}
