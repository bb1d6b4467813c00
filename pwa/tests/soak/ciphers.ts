import { createCipheriv, createDecipheriv, KeyObject } from "node:crypto";
import type { Task } from "./scheduler";

const TAG_BYTES = 16;

type Gcm = { name: string; iv: Uint8Array; additionalData?: Uint8Array };

/** AES-GCM as WebCrypto frames it, without the trip to another thread that costs more than the cipher does. */
const direct = {
  encrypt({ iv, additionalData }: Gcm, key: CryptoKey, plain: Uint8Array): ArrayBuffer {
    const cipher = createCipheriv("aes-256-gcm", KeyObject.from(key), iv);
    if (additionalData) cipher.setAAD(additionalData);
    return new Uint8Array(Buffer.concat([cipher.update(plain), cipher.final(), cipher.getAuthTag()])).buffer;
  },
  decrypt({ iv, additionalData }: Gcm, key: CryptoKey, bytes: ArrayBuffer): ArrayBuffer {
    const sealed = new Uint8Array(bytes);
    const cipher = createDecipheriv("aes-256-gcm", KeyObject.from(key), iv).setAuthTag(sealed.subarray(-TAG_BYTES));
    if (additionalData) cipher.setAAD(additionalData);
    return new Uint8Array(Buffer.concat([cipher.update(sealed.subarray(0, -TAG_BYTES)), cipher.final()])).buffer;
  },
};

/** `crypto.subtle`, with each call finishing in its turn and not when a thread happens to. */
export function ciphers(inTurn: (task: Task) => void): SubtleCrypto {
  const call = async (name: string | symbol, given: unknown[]) => {
    const from = Object.hasOwn(direct, name) ? direct : crypto.subtle;
    return Reflect.apply(Reflect.get(from, name), from, given);
  };
  return new Proxy(crypto.subtle, {
    get:
      (_subtle, name) =>
      (...given: unknown[]) =>
        new Promise((resolve, reject) => inTurn(() => call(name, given).then(resolve, reject))),
  });
}
