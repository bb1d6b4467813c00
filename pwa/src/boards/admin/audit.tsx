import { Eye, LogIn, type LucideIcon, Settings, ShieldAlert } from "lucide-preact";
import { useState } from "preact/hooks";
import { fullTime, ROLES } from "../../display";
import { byId } from "../../rules/lists";
import { api } from "../../session";
import { Button, List, Loaded, Row, Screen } from "../../ui";
import type { AuditEntry, AuditPage, Person } from "../../wire/admin";
import { useFetched, usePeople } from "../parts/fetched";
import { Quiet } from "../parts/section";
import { Select } from "../parts/select";
import "./admin.css";

const PAGE = 100;

interface Filter {
  account: string;
  action: string;
}

/** It asks for one more than a page, to learn whether there is an earlier one. */
function load(filter: Filter, before?: number): Promise<AuditPage> {
  const query = new URLSearchParams({ order: "newest", limit: `${PAGE + 1}`, before: `${before ?? ""}`, ...filter });
  return api(`/audit?${query}`);
}

function iconOf(action: string): LucideIcon {
  if (/^(failed|was signed out)/.test(action)) return ShieldAlert;
  if (/^signed (in|out)$/.test(action)) return LogIn;
  return /^(read|printed)/.test(action) ? Eye : Settings;
}

function Entry({ entry: { at, name, role, action, subject }, people }: { entry: AuditEntry; people: Person[] }) {
  const about = byId(people, subject)?.name ?? subject;
  const detail = [fullTime(at), role !== "system" && ROLES[role], about].filter(Boolean).join(" · ");
  return <Row icon={iconOf(action)} title={`${name}: ${action}`} detail={detail} />;
}

function Entries({ before, ...shared }: { filter: Filter; people: Person[]; before?: number }) {
  const [more, setMore] = useState(false);
  const draw = ({ entries }: AuditPage) => (
    <>
      {entries.length === 0 && <Quiet>The trail has nothing like that.</Quiet>}
      <List>
        {entries.slice(0, PAGE).map((entry) => (
          <Entry key={entry.id} entry={entry} people={shared.people} />
        ))}
      </List>
      {more && <Entries {...shared} before={entries[PAGE - 1]?.id} />}
      {!more && entries.length > PAGE && <Button onClick={() => setMore(true)}>Show earlier entries</Button>}
    </>
  );
  return <Loaded load={() => load(shared.filter, before)}>{draw}</Loaded>;
}

const NOT_PEOPLE = [
  { value: "surgeline", label: "The server and its commands" },
  { value: "unknown", label: "Someone unknown" },
];

export default function Audit() {
  const [account, setAccount] = useState("");
  const [action, setAction] = useState("");
  const people = usePeople().value?.accounts ?? [];
  const actions = useFetched<AuditPage>("/audit?order=newest&limit=1").value?.actions ?? [];
  const who = [...people.map(({ id, name, user }) => ({ value: id, label: `${name} (${user})` })), ...NOT_PEOPLE];
  const what = actions.map((each) => ({ value: each, label: each }));
  const subtitle = <p class="muted small">Who signed in, read patient text or changed something. Newest first.</p>;
  return (
    <Screen title="Audit trail" subtitle={subtitle} wide>
      <div class="admin board-rows">
        <div class="admin-tools">
          <Select label="Who" none="Anyone" options={who} value={account} onChange={setAccount} />
          <Select label="What" none="Anything" options={what} value={action} onChange={setAction} />
        </div>
        <Entries key={`${account} ${action}`} filter={{ account, action }} people={people} />
      </div>
    </Screen>
  );
}
