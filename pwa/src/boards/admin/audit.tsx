import { useState } from "preact/hooks";
import { api } from "../../app/session";
import { Button, fullTime, List, Loaded, ROLES, Row, Screen } from "../../ui";
import type { Instant, Role } from "../../wire/terms";
import { Quiet } from "../parts/section";

interface AuditEntry {
  id: number;
  at: Instant;
  name: string;
  role: Role;
  action: string;
  subject: string;
}

const PAGE = 100;

function Entries({ after }: { after: number }) {
  const [more, setMore] = useState(false);
  const draw = ({ entries }: { entries: AuditEntry[] }) => {
    const last = entries[PAGE - 1];
    return (
      <>
        {entries.length === 0 && <Quiet>{after ? "That is all." : "Nobody has read any patient text yet."}</Quiet>}
        <List>
          {entries.map(({ id, at, name, role, action, subject }) => (
            <Row
              key={id}
              title={`${name}: ${action.replace(/[._]/g, " ")}`}
              detail={`${fullTime(at)} · ${ROLES[role]} · ${subject}`}
            />
          ))}
        </List>
        {last &&
          (more ? <Entries after={last.id} /> : <Button onClick={() => setMore(true)}>Show later entries</Button>)}
      </>
    );
  };
  return <Loaded load={() => api<{ entries: AuditEntry[] }>(`/audit?after=${after}&limit=${PAGE}`)}>{draw}</Loaded>;
}

export default function Audit() {
  return (
    <Screen title="Audit trail" subtitle={<p class="muted small">Who read which patient text, oldest first</p>} wide>
      <div class="stack board-rows">
        <Entries after={0} />
      </div>
    </Screen>
  );
}
