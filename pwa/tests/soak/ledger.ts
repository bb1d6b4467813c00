import { isDeepStrictEqual } from "node:util";
import { sentWithNoSignIn } from "../../src/sync/tokens";
import type { WireRecord } from "../../src/wire/records";
import type { RecordReply } from "../../src/wire/replies";
import type { Actor, LogLine } from "../harness/actor";
import { count } from "./faults";
import type { Journal } from "./journal";
import type { Phone } from "./phone";

/** The kinds that the server writes. Some of them bear the name of the person who caused them. */
const SERVER_KINDS =
  /^(level\.(changed|proposed)|watch\.changed|handoff\.expired|plan\.activated|roster\.changed|clock\.stepped|amendment\.completed)$/;

type Line = LogLine & { code?: string; message?: string };

async function readLog(inspector: Actor): Promise<Line[]> {
  const log: Line[] = [];
  for (;;) {
    const page = await inspector.call<{ records: Line[] }>(`/records?limit=1000&after=${log.at(-1)?.seq ?? 0}`);
    if (page.records.length === 0) return log;
    log.push(...page.records);
  }
}

/** Every saved record is in the log once, as it was saved, and the log has no record that no phone made. */
export async function checkLedger(inspector: Actor, phones: Phone[], journal: Journal): Promise<void> {
  const lines = new Map<string, LogLine[]>();
  const log = await readLog(inspector);
  checkSignOns(log, journal);
  for (const line of log) {
    if (!SERVER_KINDS.test(line.kind)) lines.set(line.id, [...(lines.get(line.id) ?? []), line]);
  }
  for (const phone of phones) {
    const receipts = new Map(phone.app?.savedRecords.value.map(({ record, receipt }) => [record.id, receipt]));
    for (const record of recordsOf(phone)) {
      const found = lines.get(record.id) ?? [];
      lines.delete(record.id);
      checkRecord(phone, record, found, journal);
      if (!receipts.has(record.id)) journal.problem("erased", `${phone.user} no longer keeps ${record.id} to resend`);
      else if (found.length === 1 && receipts.get(record.id)?.result !== found[0]?.result) {
        journal.problem("receipt", `${phone.user} does not hold the log's result for ${record.kind} ${record.id}`);
      }
    }
    await checkText(inspector, phone, journal);
  }
  for (const [id, [line]] of lines) journal.problem("doubled", `${line?.kind} ${id} is in the log and on no phone`);
}

/** After a restore, a crew's newer records must not be judged before its sign-on has been resent. */
function checkSignOns(log: Line[], journal: Journal): void {
  const signOns = log.filter(({ kind, result }) => kind === "crew.signed_on" && result === "stored");
  const since = new Map(signOns.map(({ author, at }) => [author, Date.parse(at)]));
  for (const { id, kind, author, at, code, message } of log) {
    const barred = kind === "unit.status" && code === "not_permitted" && !sentWithNoSignIn(message);
    if (barred && Date.parse(at) > (since.get(author) ?? Infinity)) {
      journal.problem("misjudged", `${author} was signed on, and its status ${id} went to review: ${message}`);
    }
  }
}

/** A phone killed just after a commit holds records that it never called saved. They too must arrive once. */
function recordsOf(phone: Phone): Iterable<WireRecord> {
  const kept = phone.app?.savedRecords.value.map(({ record }) => record) ?? [];
  return new Map([...kept, ...phone.saved].map((record) => [record.id, record])).values();
}

function checkRecord({ user }: Phone, { id, kind, at }: WireRecord, found: LogLine[], journal: Journal): void {
  const [line] = found;
  const name = `${user}'s ${kind} ${id}`;
  if (found.length > 1) journal.problem("doubled", `${name} is in the log ${found.length} times`);
  if (!line) {
    journal.problem("lost", `${name} is not in the log`);
    return;
  }
  if (line.kind !== kind || line.author !== user || Date.parse(line.at) !== Date.parse(at)) {
    journal.problem("altered", `${name} of ${at} is ${line.author}'s ${line.kind} of ${line.at} in the log`);
  }
  count(journal.outcome.kinds, kind);
  count(journal.outcome.results, line.result);
}

/** Each read of patient text is an audited commit, so one form a phone is read back. */
async function checkText(inspector: Actor, phone: Phone, journal: Journal): Promise<void> {
  const forms = phone.saved.filter((record) => record.kind === "shortform.completed");
  if (forms.length === 0) return;
  const { id, data } = phone.luck.pick(forms);
  const read = await inspector.call<RecordReply>(`/records/${id}`).catch(() => undefined);
  if (read?.result === "review" || isDeepStrictEqual(read?.data, data)) return;
  journal.problem("altered", `${phone.user}'s form ${id} does not read back as it was saved`);
}
