import { count } from "../display";
import { markRead } from "../session/save";
import { unreadable } from "../session/state";
import { Button, Notice } from "../ui";

export function Damaged() {
  const ids = unreadable.value;
  if (ids.length === 0) return null;
  return (
    <div class="alerts">
      <Notice tone="danger" title={`This device has damaged ${count(ids.length, "unsent record")}`}>
        <p>The rest are safe. Check My records, and enter again whatever is missing.</p>
        <Button onClick={() => markRead(ids)}>Got it</Button>
      </Notice>
    </div>
  );
}
