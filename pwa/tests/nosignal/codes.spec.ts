import { randomBytes } from "node:crypto";
import { expect, test } from "@playwright/test";
import encodeQR from "qr";
import { DIGITS, fromBase32, tidy, toBase32 } from "../../src/nosignal/base32";
import { frameCollector, MAX_FRAMES, toFrames } from "../../src/nosignal/frames";
import { deriveKeys, type Keys } from "../../src/nosignal/key";
import { type Acceptance, openMessage, sealMessage } from "../../src/nosignal/message";
import { derivedId, NONCE_MS } from "../../src/nosignal/nonce";
import { acceptanceCode, acceptedBy, offerCode, readOfferCode } from "../../src/nosignal/typed";

const HOUR_MS = 3_600_000;
const NOW = Date.parse("2026-01-05T14:03:00Z");
const units = Array.from({ length: 100 }, (_, index) => `A${800 + index}`);
const hospitals = Array.from({ length: 30 }, (_, index) => `H${index}`);
const here = { unit: "A802", now: NOW, units, hospitals, known: [] };
const message: Acceptance = { kind: "acceptance", handoff: "h", to_unit: "A802", at: "", approved_by_radio: "値班 é" };

const keysOf = (agency: number) => deriveKeys(Buffer.alloc(32, agency).toString("base64"));

async function handoffAt(keys: Keys, ms: number) {
  const handoff = await derivedId(keys, Math.floor(ms / NONCE_MS), "A877", "A802");
  return { handoff, from_unit: "A877", to_unit: "A802", hospital: "H17", patients: [] };
}

test("a typed code gives the id, giver, hospital and count, with clocks up to four hours apart", async () => {
  const keys = await keysOf(1);
  for (let count = 1; count <= 50; count++) {
    const made = NOW + count * 0.37 * HOUR_MS;
    const terms = await handoffAt(keys, made);
    const now = made + ((count % 9) - 4) * HOUR_MS;
    expect(await readOfferCode(keys, await offerCode(keys, terms, count), { ...here, now })).toMatchObject({
      terms,
      count,
    });
  }
});

test("every slip of one character in a typed code is caught", async () => {
  const keys = await keysOf(1);
  const code = await offerCode(keys, await handoffAt(keys, NOW), 2);
  const slips = [...code].flatMap((_, at) =>
    [...DIGITS].map((digit) => code.slice(0, at) + digit + code.slice(at + 1)),
  );
  const passed = [];
  for (const slip of new Set(slips)) if (await readOfferCode(keys, slip, here)) passed.push(slip);
  expect(passed).toEqual([code]);
});

test("a typed code fits no other unit, agency or day", async () => {
  const keys = await keysOf(1);
  const code = await offerCode(keys, await handoffAt(keys, NOW), 1);
  expect(await readOfferCode(keys, code, { ...here, unit: "A803" })).toBeUndefined();
  expect(await readOfferCode(await keysOf(2), code, here)).toBeUndefined();
  expect(await readOfferCode(keys, code, { ...here, now: NOW + 24 * HOUR_MS })).toBeUndefined();
});

test("a typed code finds a request with any id that has reached the phone", async () => {
  const keys = await keysOf(1);
  const terms = { ...(await handoffAt(keys, NOW)), handoff: "made by an officer", patients: ["p"] };
  const code = await offerCode(keys, terms);
  expect(await readOfferCode(keys, code, { ...here, known: [terms] })).toMatchObject({ terms, count: 1 });
});

test("an acceptance code names its unit, for its own handoff only", async () => {
  const keys = await keysOf(1);
  const code = await acceptanceCode(keys, "one", "A803");
  expect(await acceptedBy(keys, code, "one", units)).toBe("A803");
  expect(await acceptedBy(keys, code, "another", units)).toBeUndefined();
});

test("typing forgives case, spaces, dashes and look-alikes", () => {
  expect(tidy(" o1il-ab Ｃ9 ")).toBe("0111ABC9");
});

test("a sealed message opens only whole, and with its own agency's key", async () => {
  const keys = await keysOf(1);
  const sealed = await sealMessage(keys, message);
  const altered = fromBase32(sealed).map((byte, index) => (index === 20 ? byte ^ 1 : byte));
  expect(await openMessage(keys, sealed)).toEqual(message);
  expect(await openMessage(await keysOf(2), sealed)).toBeUndefined();
  for (const bad of [toBase32(altered), sealed.slice(0, -8), "", "U"])
    expect(await openMessage(keys, bad)).toBeUndefined();
});

test("frames join in any order, through repeats and another phone's frames, and stay sparse", () => {
  const sealed = toBase32(new Uint8Array(randomBytes(21_500)));
  const frames = toFrames(sealed);
  const [stray = ""] = toFrames(`ZZZZ${sealed.slice(4)}`.replace(/^./, sealed.startsWith("Z") ? "Y" : "Z"));
  const readings = frames
    .toReversed()
    .flatMap((frame) => [stray, frame, frame])
    .map(frameCollector());
  expect(frames).toHaveLength(MAX_FRAMES);
  expect(readings.findIndex((reading) => "sealed" in reading)).toBe(readings.length - 2);
  expect(readings.at(-1)).toMatchObject({ sealed });
  for (const frame of frames) expect(encodeQR(frame, "raw", { ecc: "medium", border: 4 })).toHaveLength(61 + 8);
});

test("a code of another kind or version is named as such", () => {
  const collect = frameCollector();
  expect(collect("SL2-ABCD-1-1-ABCD")).toEqual({ problem: expect.stringContaining("another version") });
  for (const text of ["WIFI:S:Ward;;", "SL1-ABCD-3-2-ABCD", "SL1-ABCD-1-100000-ABCD"])
    expect(collect(text)).toEqual({ problem: "That is not a handoff code." });
});
