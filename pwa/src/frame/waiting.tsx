import { CloudCheck, RefreshCw } from "lucide-preact";
import { session } from "../app/session";
import { heardAt, live, waiting } from "../app/state";
import { instant } from "../sync/clock";
import { Button, clockTime, describe, Empty, List, Notice, Row, Sheet, Time } from "../ui";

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
