import type { ShortForm } from "../wire/form";
import type { HandoffTerms } from "../wire/records";
import type { Patient } from "../wire/state";
import type { Instant } from "../wire/terms";
import { fromBase32, toBase32 } from "./base32";
import { type Bytes, type Keys, utf8 } from "./key";

/** A handoff as the giver offers it. One from a typed code has no `arrivals`, and usually no patient ids. */
export interface Offer {
  kind: "offer";
  terms: HandoffTerms;
  count: number;
  at: Instant;
  arrivals: { patient: Patient; form: ShortForm | null }[];
  /** The officer who approved it in the app. */
  approved_by?: string;
  /** The level as the giver last heard it, which may be later than the receiver did. */
  level?: { id: string; heard_at: number };
}

export interface Acceptance {
  kind: "acceptance";
  handoff: string;
  to_unit: string;
  at: Instant;
  approved_by_radio?: string;
}

export type Message = Offer | Acceptance;

/** Raise it when a change to a message would mislead an older app. */
export const VERSION = 1;

const IV_BYTES = 12;
const gcm = (iv: Bytes) => ({ name: "AES-GCM", iv, additionalData: utf8(`SL${VERSION}`) });

const through = (bytes: BlobPart, stream: GenericTransformStream) =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream));

export async function sealMessage(keys: Keys, message: Message): Promise<string> {
  const packed = await through(JSON.stringify(message), new CompressionStream("deflate")).arrayBuffer();
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const sealed = new Uint8Array(await crypto.subtle.encrypt(gcm(iv), keys.cipher, packed));
  return toBase32(Uint8Array.from([...iv, ...sealed]));
}

/** Undefined if it was sealed with another key or has been altered. Nothing is unpacked before that is known. */
export async function openMessage(keys: Keys, text: string): Promise<Message | undefined> {
  const bytes = fromBase32(text);
  return crypto.subtle.decrypt(gcm(bytes.slice(0, IV_BYTES)), keys.cipher, bytes.slice(IV_BYTES)).then(
    (packed) => through(packed, new DecompressionStream("deflate")).json() as Promise<Message>,
    () => undefined,
  );
}
