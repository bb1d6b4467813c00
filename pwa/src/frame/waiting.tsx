import { CloudCheck, RefreshCw } from "lucide-preact";
import { clockTime, describe, Time } from "../display";
import { session } from "../session";
import { heardAt, live, waiting } from "../session/state";
import { instant } from "../sync/clock";
import { Button, Empty, List, Notice, Row, Sheet } from "../ui";

export function WaitingSheet({ onClose }: { onClose: () => void }) {
  return (
    <Sheet title="Waiting to send" onClose={onClose}>
      {!live.value && (
        <Notice tone="warn" title={`Last heard from the server at ${clockTime(instant(heardAt.value))}`}>
          What you see may be out of date. Use the radio for anything urgent.
        </Notice>
      )}
      {waiting.value.length === 0 ? (
        <Empty icon={CloudCheck} title="Nothing is waiting">
          The server has everything you saved.
        </Empty>
      ) : (
        <>
          <List>
            {waiting.value.map(({ record, stuck }) => (
              <Row key={record.id} title={describe(record)} detail={stuck} aside={<Time at={record.at} />} />
            ))}
          </List>
          <p class="muted small">These are safe on this device, and send by themselves while Surgeline is open.</p>
        </>
      )}
      {(!live.value || waiting.value.length > 0) && (
        <Button icon={RefreshCw} onClick={session().wake}>
          Try now
        </Button>
      )}
    </Sheet>
  );
}
