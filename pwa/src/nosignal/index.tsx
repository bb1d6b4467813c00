import { Button } from "../ui";
import type { HandoffTerms } from "../wire/records";

export function GiveOffline({ terms, onDone }: { terms: HandoffTerms; onDone: () => void }) {
  return <Button onClick={onDone}>Back from {terms.to_unit}</Button>;
}

export function ReceiveOffline({ onDone }: { onDone: () => void }) {
  return <Button onClick={onDone}>Back</Button>;
}
