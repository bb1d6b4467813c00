import { useEffect, useRef, useState } from "preact/hooks";
import { standing } from "../../rules/overlay/amendments";
import { live, savedRecords, state } from "../../session/state";
import { messageOf } from "../../sync/http";
import type { WireRecord } from "../../wire/records";
import type { Listed, ListedPage } from "./lists";
import { type Query, readPage, sizeOf, unanswered } from "./lists";

const PAGE = 50;
const MOST_REQUESTS = 5;

export type Line = Listed & { done?: boolean };

interface Page {
  lines: Line[];
  next: string | null;
  /** The server had at least this much of the log when the lines were last read. */
  seq: number;
}

interface Result {
  page?: Page;
  error?: string;
  readFor?: string;
}

/** The whole inbox has answered items too, and a page of only those is passed over. */
async function firstWaiting(query: Query, after: string | undefined): Promise<ListedPage> {
  const page = await readPage(query, after, PAGE);
  const lines = unanswered(page.loose_ends);
  return lines.length === 0 && page.next ? firstWaiting(query, page.next) : { ...page, loose_ends: lines };
}

/** Which lines still wait, read from where the page began. Newer ones come first, so that can take several requests. */
async function readAgain(query: Query, after: string | undefined, { lines, next: end }: Page): Promise<Line[]> {
  const waiting = new Map<string, Listed>();
  for (let from = after, asked = 0; asked < MOST_REQUESTS; asked++) {
    const { loose_ends, next } = await readPage(query, from, 4 * PAGE);
    for (const line of unanswered(loose_ends)) waiting.set(line.record, line);
    // A page's cursor is the log position at which it ends.
    if (!next || (end && Number(next) <= Number(end)))
      return lines.map((line) => waiting.get(line.record) ?? { ...line, done: true });
    from = next;
  }
  return lines;
}

function answers({ kind, data }: WireRecord, line: Listed): boolean {
  const disputed = line.item?.dispute?.patient;
  if (kind === "record.resolved") return line.kind === "inbox" && data.record === line.record;
  if (kind === "custody.settled") return data.patient === disputed;
  return (kind === "patient.transferred" || kind === "patient.dismissed") && data.patient === line.patient;
}

/**
 * One page of a list. Its lines keep their places for as long as it is shown: one that this officer or another has
 * dealt with is marked `done`, and none is added.
 */
export function usePage(query: Query, after: string | undefined) {
  const [{ page, error, readFor }, setResult] = useState<Result>({});
  const [tries, setTries] = useState(0);
  const acknowledged = savedRecords.value.findLast(({ receipt }) => receipt)?.receipt?.seq ?? 0;
  const cause = [sizeOf(query.list), acknowledged, live.value, tries].join();
  const reading = useRef(false);
  // One read at a time, followed by another if something changed meanwhile. Cancelling instead would never finish while
  // the count keeps changing.
  useEffect(() => {
    if (reading.current || cause === readFor) return;
    reading.current = true;
    const seq = Math.max(state().seq, acknowledged);
    const read = async (): Promise<Page> => {
      if (page?.lines.length) return { ...page, seq, lines: await readAgain(query, after, page) };
      const { loose_ends, next } = await firstWaiting(query, after);
      return { lines: loose_ends, next, seq };
    };
    const finish = (result: Result) => {
      reading.current = false;
      setResult({ ...result, readFor: cause });
    };
    read().then(
      (page) => finish({ page }),
      (failure) => finish({ page, error: messageOf(failure) }),
    );
  }, [cause, readFor]);
  const since = savedRecords.value.filter(({ receipt }) => !receipt || receipt.seq > (page?.seq ?? 0));
  const own = standing(since, savedRecords.value);
  const lines = page?.lines.map((line) =>
    own.some((record) => answers(record, line)) ? { ...line, done: true } : line,
  );
  return { lines, next: page?.next, error, retry: () => setTries(tries + 1) };
}
