// How every screen shows the agency's things: their words, their tones, agency time, and each kind of record.
export { CorrectionSheet } from "./correction";
export { Erased } from "./erased";
export { describe } from "./kinds";
export { WhyLevel } from "./level";
export { clockTime, duration, Elapsed, fullTime, inFuture, msSince, Time } from "./time";
export { TimeField } from "./time-field";
export { clockTone, levelTone, STATUS_TONES, waitTone } from "./tones";
export * from "./words";
