import type { Delivery } from "../rules/saved";
import { FUTURE_TOLERANCE_MS } from "../store/expiry";
import type { SyncReply } from "../wire/records";

/**
 * A record's delivery after a reply. A resend is queued here, in the same transaction that stores the new cursor.
 * Nothing is erased here, since the server's clock may be wrong.
 */
export function afterReply(reply: SyncReply, id: string, delivery: Delivery): Delivery {
  const now = Date.parse(reply.server_time);
  const receipt = reply.receipts.find((each) => each.id === id);
  if (receipt) {
    const first_receipt = delivery.first_receipt ?? receipt;
    return { waiting: false, receipt, first_receipt, acknowledged: now, told: delivery.told };
  }
  if (reply.resend) return { ...delivery, waiting: true };
  return (delivery.acknowledged ?? now) > now + FUTURE_TOLERANCE_MS ? { ...delivery, acknowledged: now } : delivery;
}
