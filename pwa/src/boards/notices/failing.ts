import { signal } from "@preact/signals";
import { api } from "../../session";
import type { Deliveries } from "../../wire/notices";

const ASK_MS = 60_000;

export async function loadDeliveries(limit: number): Promise<Deliveries> {
  const deliveries = await api<Deliveries>(`/notices/deliveries?limit=${limit}`);
  failing.value = deliveries.failing;
  return deliveries;
}

let timer: ReturnType<typeof setInterval> | undefined;
const ask = () => void loadDeliveries(1).catch(() => {});

/** The server is asked only while the navigation shows the count, which is only to an admin. */
const failing = signal(0, {
  watched() {
    ask();
    timer = setInterval(ask, ASK_MS);
  },
  unwatched: () => clearInterval(timer),
});

export const failingNotices = (): unknown[] => Array.from({ length: failing.value });
