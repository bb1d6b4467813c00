import { count } from "../display";
import { Button, Card, Loaded, Notice, Screen } from "../ui";
import type { Handoff } from "../wire/state";
import { toFrames } from "./frames";
import type { Keys } from "./key";
import { sealMessage } from "./message";
import { Characters, QrCodes } from "./qr-codes";
import { acceptanceCode } from "./typed";

export const taken = ({ patients, unnamed = 0, from_unit }: Handoff): string =>
  `${count(patients.length + unnamed, "patient")} from ${from_unit}`;

/** The codes are worked out from the handoff itself, so they can be shown again for as long as the phone knows it. */
export function Accepted({ keys, handoff, onDone }: { keys: Keys; handoff: Handoff; onDone: () => void }) {
  const { id, from_unit, to_unit, since: at, approved_by_radio, unnamed } = handoff;
  const codes = async () => ({
    frames: toFrames(await sealMessage(keys, { kind: "acceptance", handoff: id, to_unit, at, approved_by_radio })),
    code: await acceptanceCode(keys, id, to_unit),
  });
  const done = (
    <Button kind="primary" large onClick={onDone}>
      Done
    </Button>
  );
  return (
    <Screen title={`Show this to ${from_unit}`} back="#/" dock={done}>
      <Notice tone="ok" title={`You took ${taken(handoff)}`} />
      <Loaded load={codes}>
        {({ frames, code }) => (
          <Card>
            <QrCodes frames={frames} />
            <Characters label="They scan it, or type this, before they clear:" code={code} />
          </Card>
        )}
      </Loaded>
      {!!unnamed && (
        <Notice tone="warn" title="Names come once both phones have a signal">
          Until then, work from the paper form. If the hospital takes over first, note the time and record it when the
          patient shows here.
        </Notice>
      )}
    </Screen>
  );
}
