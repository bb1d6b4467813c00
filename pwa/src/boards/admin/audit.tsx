import { Eye, Settings } from "lucide-preact";
import { useState } from "preact/hooks";
import { api } from "../../app/session";
import { byId } from "../../overlay/effect";
import { Button, fullTime, List, Loaded, ROLES, Row, Screen } from "../../ui";
import type { Person } from "../../wire/admin";
import type { Instant, Role } from "../../wire/terms";
import { Quiet } from "../parts/section";
import { usePeople } from "./fetched";
import "./admin.css";

interface AuditEntry {
  id: number;
  at: Instant;
  name: string;
  role: Role;
  action: string;
  subject: string;
}

const PAGE = 100;

const entriesAfter = async (id: number, limit: number) =>
  (await api<{ entries: AuditEntry[] }>(`/audit?after=${id}&limit=${limit}`)).entries;

/** The route only reads forward, so the end is found by doubling and then halving: some 30 requests for a million. */
async function newestId(): Promise<number> {
  const goesPast = async (id: number) => (await entriesAfter(id, 1)).length > 0;
  let [low, high] = [0, PAGE];
  while (await goesPast(high)) [low, high] = [high, high * 2];
  while (high - low > PAGE) {
    const middle = (low + high) / 2;
    if (await goesPast(middle)) low = middle;
    else high = middle;
  }
  return (await entriesAfter(low, PAGE)).at(-1)?.id ?? 0;
}

async function pageUpTo(last: number): Promise<AuditEntry[]> {
  const entries = await entriesAfter(Math.max(0, last - PAGE), PAGE);
  return entries.filter(({ id }) => id <= last).reverse();
}

function Entry({ entry: { at, name, role, action, subject }, people }: { entry: AuditEntry; people: Person[] }) {
  return (
    <Row
      icon={/^(read|printed)/.test(action) ? Eye : Settings}
      title={`${name}: ${action}`}
      detail={[fullTime(at), ROLES[role], byId(people, subject)?.name ?? subject].filter(Boolean).join(" · ")}
    />
  );
}

function Entries({ last, people }: { last: number; people: Person[] }) {
  const [more, setMore] = useState(false);
  const draw = (entries: AuditEntry[]) => (
    <>
      {entries.length === 0 && (
        <Quiet>{last ? "There is nothing earlier." : "Nothing has been read or changed yet."}</Quiet>
      )}
      <List>
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} people={people} />
        ))}
      </List>
      {more && <Entries last={last - PAGE} people={people} />}
      {!more && last > PAGE && entries.length > 0 && (
        <Button onClick={() => setMore(true)}>Show earlier entries</Button>
      )}
    </>
  );
  return <Loaded load={() => pageUpTo(last)}>{draw}</Loaded>;
}

export default function Audit() {
  const people = usePeople().value?.accounts ?? [];
  const subtitle = <p class="muted small">Who read patient text, and who changed what. Newest first.</p>;
  return (
    <Screen title="Audit trail" subtitle={subtitle} wide>
      <div class="admin board-rows">
        <Loaded load={newestId}>{(last) => <Entries last={last} people={people} />}</Loaded>
      </div>
    </Screen>
  );
}
