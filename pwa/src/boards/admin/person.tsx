import { KeyRound, LogOut, Pencil, QrCode, UserCheck, UserX } from "lucide-preact";
import { hospitalName, ROLES } from "../../display";
import { hospitalOptions } from "../../display/options";
import { state } from "../../session/state";
import { Field, List, Notice, optionsOf, Row, Sheet } from "../../ui";
import type { Person } from "../../wire/admin";
import type { Role } from "../../wire/terms";
import { postAndRefetch } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { Select } from "../parts/select";
import { closeSheet, openSheet } from "../parts/sheets";
import { EnrolSheet } from "./enrol";

const pathOf = (person?: Person) => (person ? `/accounts/${encodeURIComponent(person.id)}` : "/accounts");

const change = (person: Person | undefined, body: object, done: string) => async () =>
  `${(await postAndRefetch<Person>(pathOf(person), body)).name} ${done}`;

const NEW_PASSWORD = { type: "password", autocomplete: "new-password" } as const;

function SignsOut({ person }: { person: Person }) {
  const whom = person.id === state().me.id ? "you" : person.name;
  return <Notice tone="warn">This signs {whom} out on every device.</Notice>;
}

/** Adds someone, or edits `person`. */
export function PersonForm({ person, role = "crew" }: { person?: Person; role?: Role }) {
  const form = useDraft({ name: "", user: "", role: role as string, hospital: "", password: "", ...person });
  const { draft, text } = form;
  const hospital = draft.role === "hospital" ? draft.hospital : "";
  const body = { name: draft.name, user: draft.user, role: draft.role, hospital, password: draft.password };
  const moved = person && (draft.role !== person.role || hospital !== (person.hospital ?? ""));
  return (
    <RequestSheet
      title={person ? `Edit ${person.name}` : "Add a person"}
      submit={["Save person", change(person, body, person ? "saved" : "added")]}
    >
      <Field label="Name" {...text("name")} required maxLength={64} hint="As others will see it" />
      <Field label="User name" {...text("user")} required maxLength={64} />
      <Select label="Role" options={optionsOf(ROLES)} value={draft.role} onChange={(role) => form.change({ role })} />
      {draft.role === "hospital" && (
        <Select label="Hospital" options={hospitalOptions()} value={hospital} onChange={text("hospital").onInput} />
      )}
      {!person && (
        <Field
          label="Password"
          {...NEW_PASSWORD}
          {...text("password")}
          hint="10 characters or more. Leave it empty for someone whose phone you will enrol."
        />
      )}
      {moved && <SignsOut person={person} />}
    </RequestSheet>
  );
}

function PasswordSheet({ person }: { person: Person }) {
  const { draft, text } = useDraft({ password: "" });
  return (
    <RequestSheet title="Set a password" submit={["Set password", change(person, draft, "has a new password")]}>
      <Field label="New password" {...NEW_PASSWORD} {...text("password")} required hint="10 characters or more" />
      <SignsOut person={person} />
    </RequestSheet>
  );
}

function SignOutSheet({ person }: { person: Person }) {
  const signOut = () => postAndRefetch(`${pathOf(person)}/sign-out`, {}).then(() => `${person.name} is signed out`);
  return (
    <RequestSheet title={`Sign ${person.name} out?`} submit={["Sign out everywhere", signOut]}>
      <p>Their tokens and any enrolment code end too. They can sign in again.</p>
      <SignsOut person={person} />
    </RequestSheet>
  );
}

function RetireSheet({ person }: { person: Person }) {
  const retired = !person.retired;
  const [verb, done] = retired ? ["Retire", "retired"] : ["Bring back", "is back"];
  return (
    <RequestSheet title={`${verb} ${person.name}?`} submit={[verb, change(person, { retired }, done)]}>
      <p>
        {retired
          ? "They can no longer sign in. Their records stay, any that they have not sent go to the duty officer’s inbox, and you can bring them back."
          : "They can sign in again with their password, or with a new code."}
      </p>
      {retired && <SignsOut person={person} />}
    </RequestSheet>
  );
}

export const accountOf = ({ user, hospital }: Person): string =>
  hospital ? `${user} · ${hospitalName(hospital)}` : user;

export function PersonSheet({ person }: { person: Person }) {
  const retire = () => openSheet(<RetireSheet person={person} />);
  return (
    <Sheet title={person.name} onClose={closeSheet}>
      <p class="muted">
        {ROLES[person.role]} · {accountOf(person)} · {person.has_password ? "has a password" : "no password"}
      </p>
      <List>
        {person.retired ? (
          <Row icon={UserCheck} title="Bring back" onClick={retire} />
        ) : (
          <>
            <Row icon={QrCode} title="Enrol a phone" onClick={() => openSheet(<EnrolSheet person={person} />)} />
            <Row icon={Pencil} title="Edit" onClick={() => openSheet(<PersonForm person={person} />)} />
            <Row icon={KeyRound} title="Set a password" onClick={() => openSheet(<PasswordSheet person={person} />)} />
            <Row
              icon={LogOut}
              title="Sign out everywhere"
              onClick={() => openSheet(<SignOutSheet person={person} />)}
            />
            <Row icon={UserX} title="Retire" onClick={retire} />
          </>
        )}
      </List>
    </Sheet>
  );
}
