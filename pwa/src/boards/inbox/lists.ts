import { api } from "../../session";
import { state } from "../../session/state";
import type { InboxPage, LooseEnd, LooseKind, LoosePage } from "../../wire/loose";
import type { InboxItem } from "../../wire/state";
import { itemsWaiting } from "../parts/outstanding";

/** One sort of loose end, or every inbox item that waits, loose or not. */
export type ListName = LooseKind | "whole";

export interface Query {
  list: ListName;
  author?: string;
}

const DISMISSES =
  "Each record is dismissed: a flagged one stays in effect, and one in review stays without effect. This cannot be undone.";

export const WORDS: Record<ListName, { title: string; noun: string; none: string; settling: string }> = {
  patient: {
    title: "Patients with no outcome",
    noun: "patient",
    none: "No patient is left without an outcome",
    settling: "Each patient is dismissed, with no transfer time. A dismissal can be undone from the Log.",
  },
  call: {
    title: "Calls never closed",
    noun: "call",
    none: "No call is left open",
    settling: "Each call is closed at the time of its last record.",
  },
  inbox: { title: "Unanswered items", noun: "record", none: "No item is left unanswered", settling: DISMISSES },
  whole: { title: "All that wait", noun: "record", none: "The inbox is clear", settling: DISMISSES },
};

export function sizeOf(list: ListName): number {
  const { patients = 0, calls = 0, inbox = 0 } = state().loose_ends ?? {};
  return { patient: patients, call: calls, inbox, whole: inbox + itemsWaiting() }[list];
}

/** A loose end, or an item of the inbox in the same shape. An item has no position in the log. */
export type Listed = Omit<LooseEnd, "seq">;

export interface ListedPage extends Pick<LoosePage, "next"> {
  loose_ends: Listed[];
}

function lineOf(item: InboxItem): Listed {
  const { id, at, author, author_id, title, reasons } = item;
  return { kind: "inbox", record: id, at, author, author_id, title, reasons, item };
}

/** The lines of the whole inbox include those lately answered. */
export async function readPage({ list, author }: Query, after: string | undefined, limit: number): Promise<ListedPage> {
  const query = new URLSearchParams({ limit: String(limit), ...(author && { author }), ...(after && { after }) });
  if (list !== "whole") return api<LoosePage>(`/loose-ends?kind=${list}&${query}`);
  const { inbox, next } = await api<InboxPage>(`/inbox?${query}`);
  return { loose_ends: inbox.map(lineOf), next };
}

export const unanswered = (lines: Listed[]): Listed[] => lines.filter((line) => !line.item?.resolution);
