import { readSetting, type Sealed, write } from "./database";

/** One person's screen lock on this device. No key comes from the PIN, so nothing is lost with it. */
export interface Pin {
  hash: Sealed;
  digits: number;
  idle_minutes: number;
  /** The last touch, in the server's time. Absent just after a sign-in. */
  active_at?: number;
  locked: boolean;
  /** Wrong tries since the last right one, and when the latest was. */
  wrong: number;
  wrong_at: number;
}

export type PinChange = (pin: Pin | undefined) => Pin | undefined;

const channelOf = (account: string) => new BroadcastChannel(`surgeline:pin:${account}`);

export const readPin = (account: string) => readSetting<Pin>(`pin:${account}`);

export async function revisePin(account: string, change: PinChange): Promise<Pin | undefined> {
  const [old, pin] = await write(["device"], async (tx) => {
    const device = tx.objectStore("device");
    const old = (await device.get(`pin:${account}`)) as Pin | undefined;
    const pin = change(old);
    if (pin !== old) await (pin ? device.put(pin, `pin:${account}`) : device.delete(`pin:${account}`));
    return [old, pin];
  });
  if (pin === old) return pin;
  const channel = channelOf(account);
  channel.postMessage("changed");
  channel.close();
  return pin;
}

/** Hears of every change, whichever window made it. */
export function watchPin(account: string, changed: () => void): void {
  channelOf(account).onmessage = changed;
}

/** Removes the PIN of someone who signed in while locked out, since they have forgotten it. */
export const pinAfterSignIn: PinChange = (pin) => (pin && !pin.locked ? { ...pin, active_at: undefined } : undefined);
