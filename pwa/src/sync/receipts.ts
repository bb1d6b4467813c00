import type { Delivery } from "../rules/saved";
import { AHEAD_MS } from "../store/expiry";
import type { SyncReply } from "../wire/records";

/**
 * What a reply means for one record. A resend is queued in the same step that takes the new cursor. It erases nothing,
 * since the server's clock may be wrong.
 */
export function afterReply(reply: SyncReply, id: string, delivery: Delivery): Delivery {
  const now = Date.parse(reply.server_time);
  const receipt = reply.receipts.find((each) => each.id === id);
  if (receipt) {
    const first_receipt = delivery.first_receipt ?? receipt;
    return { waiting: false, receipt, first_receipt, acknowledged: now, told: delivery.told };
  }
  if (reply.resend) return { ...delivery, waiting: true };
  return (delivery.acknowledged ?? now) > now + AHEAD_MS ? { ...delivery, acknowledged: now } : delivery;
}
