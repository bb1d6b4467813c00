import { api } from "../../session";
import type { Settled, Settlement } from "../../wire/loose";
import type { Listed } from "./lists";
import { type Query, readPage, unanswered } from "./lists";

/** Under the 500 that one request may settle, since a page can have one more line than was asked for. */
const AT_ONCE = 400;

function settle(lines: Listed[]): Promise<Settled> {
  const body: Settlement = { loose_ends: lines.map(({ kind, record }) => ({ kind, record })) };
  return api("/loose-ends/settle", body);
}

/**
 * Settles the chosen lines, or with none all that match, and tells what came of each request. It goes from page to page
 * and never back to the first, so it ends however many are skipped and however many more arrive.
 */
export async function* settleInSteps(query: Query, chosen?: Listed[]): AsyncGenerator<Settled & { last: boolean }> {
  if (chosen) {
    for (let from = 0; from < chosen.length; from += AT_ONCE)
      yield { ...(await settle(chosen.slice(from, from + AT_ONCE))), last: from + AT_ONCE >= chosen.length };
    return;
  }
  let after: string | undefined;
  do {
    const page = await readPage(query, after, AT_ONCE);
    after = page.next ?? undefined;
    yield { ...(await settle(unanswered(page.loose_ends))), last: !after };
  } while (after);
}
