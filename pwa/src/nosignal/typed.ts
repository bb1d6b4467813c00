import type { HandoffTerms } from "../wire/records";
import { DIGITS, toBase32, valuesOf } from "./base32";
import { type Keys, sign } from "./key";
import type { Offer } from "./message";
import { derivedId, NONCE_MS, nonceOf } from "./nonce";

export const OFFER_LENGTH = 10;
export const ACCEPTANCE_LENGTH = 6;

/** The first four characters hold 14 bits of the nonce, which is nine hours of it, and 6 bits of patient count. */
const NONCES = 2 ** 14;
const COUNTS = 2 ** 6;

const digest = async (length: number, ...signed: Parameters<typeof sign>) =>
  toBase32(await sign(...signed)).slice(0, length);

const hospitalHint = (keys: Keys, hospital: string) => digest(1, keys, "hospital", hospital);

/** The code for custody alone: the nonce and count, a hint at the hospital, and five characters that check it all. */
export async function offerCode(keys: Keys, terms: HandoffTerms, count = terms.patients.length): Promise<string> {
  const { handoff, from_unit, to_unit, hospital } = terms;
  const packed = ((nonceOf(handoff) ?? 0) % NONCES) * COUNTS + count;
  const head = [15, 10, 5, 0].map((shift) => DIGITS[(packed >> shift) & 31]).join("");
  const check = await digest(5, keys, "offer", handoff, from_unit, to_unit, hospital, count);
  return head + (await hospitalHint(keys, hospital)) + check;
}

/** What the receiver's phone knows. The code names no unit or hospital: each is tried until the check fits. */
export interface ReceiverContext {
  unit: string;
  now: number;
  units: string[];
  hospitals: string[];
  /** Handoffs to this unit that have already reached the phone. */
  known: HandoffTerms[];
}

async function* candidates(
  keys: Keys,
  nonce: number,
  hint: string,
  here: ReceiverContext,
): AsyncGenerator<HandoffTerms> {
  yield* here.known;
  for (const hospital of here.hospitals) {
    if ((await hospitalHint(keys, hospital)) !== hint) continue;
    for (const from_unit of here.units) {
      const handoff = await derivedId(keys, nonce, from_unit, here.unit);
      yield { handoff, from_unit, to_unit: here.unit, hospital, patients: [] };
    }
  }
}

/** Undefined for a typo, a code meant for another unit or agency, or one made over four and a half hours away. */
export async function readOfferCode(keys: Keys, code: string, here: ReceiverContext): Promise<Offer | undefined> {
  const packed = valuesOf(code.slice(0, 4)).reduce((sum, value) => sum * 32 + value, 0);
  const low = Math.floor(packed / COUNTS);
  const count = packed % COUNTS;
  const nonce = low + NONCES * Math.round((here.now / NONCE_MS - low) / NONCES);
  for await (const terms of candidates(keys, nonce, code.charAt(4), here)) {
    if ((await offerCode(keys, terms, count)) !== code) continue;
    const made = (nonceOf(terms.handoff) ?? here.now / NONCE_MS) * NONCE_MS;
    return { kind: "offer", terms, count, at: new Date(made).toISOString(), arrivals: [] };
  }
  return undefined;
}

export const acceptanceCode = (keys: Keys, handoff: string, to_unit: string): Promise<string> =>
  digest(ACCEPTANCE_LENGTH, keys, "acceptance", handoff, to_unit);

/** Which of `units` made this acceptance code for this handoff, if any did. */
export async function acceptedBy(keys: Keys, code: string, handoff: string, units: string[]) {
  for (const unit of units) if ((await acceptanceCode(keys, handoff, unit)) === code) return unit;
  return undefined;
}
