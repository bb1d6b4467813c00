import { seal, unsealAll } from "./cipher";
import { read, type TextRow, type TextVersion, type Transaction, write } from "./database";
import { FUTURE_TOLERANCE_MS, KEEP_MS } from "./expiry";

/** The versions of drafts that this window has read or written, and so may replace. */
const seen = new Set<string>();

/** Tells versions apart by their IV, which is random for each encryption. */
const versionId = ({ sealed }: TextVersion): string => ("iv" in sealed ? sealed.iv.join() : sealed.plain);

const isDraft = (name: string) => name.startsWith("draft:");

const versionsOf = ({ written_at, sealed, rivals = [] }: TextRow): TextVersion[] => [{ written_at, sealed }, ...rivals];

function store(tx: Transaction<["texts"], "readwrite">, account: string, name: string, versions: TextVersion[]) {
  const [first, ...rivals] = versions;
  const texts = tx.objectStore("texts");
  return first ? texts.put({ account, name, ...first, rivals }) : texts.delete([account, name]);
}

export async function readTexts(account: string): Promise<Map<string, unknown>> {
  const rows = await read(["texts"], (tx) => tx.objectStore("texts").index("account").getAll(account));
  const values = await unsealAll(rows.map(({ sealed }) => sealed));
  for (const row of rows) if (isDraft(row.name)) seen.add(versionId(row));
  return new Map(rows.map(({ name }, n) => [name, values[n]]));
}

/**
 * Stores `value` encrypted, or erases the text when it is undefined. A draft that another window has changed meanwhile
 * is kept behind this one, and comes forward when this one is erased.
 */
export async function writeText(account: string, name: string, value: unknown, now: number): Promise<void> {
  const own = value === undefined ? [] : [{ written_at: now, sealed: await seal(value) }];
  if (isDraft(name)) for (const version of own) seen.add(versionId(version));
  await write(["texts"], async (tx) => {
    const old = isDraft(name) ? await tx.objectStore("texts").get([account, name]) : undefined;
    const rivals = old ? versionsOf(old).filter((version) => !seen.has(versionId(version))) : [];
    await store(tx, account, name, [...own, ...rivals]);
  });
}

/**
 * Erases expired text for every account, since someone who signed out may never come back. `certain` means that `now`
 * came from the server. Returns the rows that are gone.
 */
export function eraseOldTexts(now: number, certain: boolean): Promise<Pick<TextRow, "account" | "name">[]> {
  const old = ({ written_at }: TextVersion) => now - written_at > KEEP_MS;
  const misdated = ({ written_at }: TextVersion) => certain && written_at > now + FUTURE_TOLERANCE_MS;
  return write(["texts"], async (tx) => {
    const rows = await tx.objectStore("texts").getAll();
    for (const row of rows.filter((row) => versionsOf(row).some((each) => old(each) || misdated(each)))) {
      const left = versionsOf(row).filter((each) => !old(each));
      const dated = left.map((each) => (misdated(each) ? { ...each, written_at: now } : each));
      await store(tx, row.account, row.name, dated);
    }
    return rows.filter((row) => versionsOf(row).every(old));
  });
}
