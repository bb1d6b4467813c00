import type { Kind, RecordData, WireRecord } from "../../src/wire/records";
import { type Schemas, type Undescribed, writes } from "./agreement";

// An amendment's `data` is that of another kind.
type Described<K extends Kind> = K extends "record.amended" ? Omit<Schemas[K], "data"> & { data?: object } : Schemas[K];

type Unfit = {
  [K in Kind]: RecordData[K] extends Described<K> ? Undescribed<RecordData[K], Described<K>, K> : K;
}[Kind];

/** Each kind whose data does not fit its description, and each field that the description lacks. */
declare const unfit: Unfit;
unfit satisfies never;

writes<Omit<WireRecord, "data">, Schemas["Envelope"]>() satisfies never;
