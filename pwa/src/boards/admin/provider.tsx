import { Building2, Link, UserSearch } from "lucide-preact";
import { useState } from "preact/hooks";
import { fullTime, ROLES } from "../../display";
import { byId } from "../../rules/lists";
import { Badge, Check, Field, List, Notice, Row } from "../../ui";
import { CopyButton } from "../../ui/copy-button";
import type { Identity, Person, SingleSignOn } from "../../wire/admin";
import { Fetched, postAndRefetch, useFetched, usePeople } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { Section } from "../parts/section";
import { Select } from "../parts/select";
import { openSheet } from "../parts/sheets";
import { Directory } from "./directory";

function ProviderSheet({ settings: { identities, has_secret, ...settings } }: { settings: SingleSignOn }) {
  const redirect_uri = `${location.origin}/`;
  const { draft, change, text } = useDraft({ ...settings, redirect_uri, client_secret: "" });
  const save = (body: object, done: string) => () => postAndRefetch("/sso", body).then(() => done);
  return (
    <RequestSheet
      title="Single sign-on"
      submit={["Check and save", save(draft, "Single sign-on is on")]}
      remove={settings.issuer !== "" && ["Turn off", save({}, "Single sign-on is off")]}
    >
      <p>Register Surgeline with your OpenID Connect provider as a web application, with this redirect address:</p>
      <p class="admin-source">{redirect_uri}</p>
      <CopyButton what="address" text={redirect_uri} />
      <Field
        label="Name"
        {...text("name")}
        required
        maxLength={64}
        hint="The button will read “Sign in with” and this"
      />
      <Field label="Issuer" {...text("issuer")} required hint="Such as https://login.example.org" />
      <Field label="Client ID" {...text("client_id")} required />
      <Field
        label="Client secret"
        type="password"
        autocomplete="new-password"
        {...text("client_secret")}
        hint={has_secret ? "Leave it empty to keep the one that is saved" : "Leave it empty if the provider gave none"}
      />
      <Check checked={draft.match_email} onChange={(match_email) => change({ match_email })}>
        Link people whose verified mail address is their user name here. Admins are always linked by hand.
      </Check>
    </RequestSheet>
  );
}

function LinkSheet({ identity: { subject, hint, ...identity }, people }: { identity: Identity; people: Person[] }) {
  const [account, setAccount] = useState(identity.account);
  const options = people
    .filter(({ id, retired }) => !retired || id === identity.account)
    .map(({ id, name, user, role }) => ({ value: id, label: `${name} (${user}), ${ROLES[role]}` }));
  const link = () => postAndRefetch("/sso/links", { subject, account }).then(() => (account ? "Linked" : "Not linked"));
  const leaving = account !== identity.account && byId(people, identity.account);
  return (
    <RequestSheet title={hint || "Someone with no name"} submit={["Save", link]}>
      <p>
        The provider knows them as <code class="admin-lines">{subject}</code>. People can often choose their own name
        there, so ask them whether it was they who came at {fullTime(identity.seen)}.
      </p>
      <Select label="Signs in as" none="Nobody" options={options} value={account} onChange={setAccount} />
      {leaving && <Notice tone="warn">This signs {leaving.name} out on every device.</Notice>}
    </RequestSheet>
  );
}

function Identities({ identities }: { identities: Identity[] }) {
  const people = usePeople().value?.accounts ?? [];
  const items = identities
    .map((identity) => ({ ...identity, id: identity.subject, person: byId(people, identity.account) }))
    .sort((a, b) => Number(a.account !== "") - Number(b.account !== ""));
  return (
    <Directory
      items={items}
      find="Find someone from the provider"
      wordsOf={({ hint, subject, person }) => `${hint} ${subject} ${person?.name ?? ""}`}
      empty={{
        icon: UserSearch,
        title: "Nobody has come yet",
        text: "People appear here after their first try, for you to link.",
      }}
    >
      {(item) => (
        <Row
          key={item.id}
          icon={item.account ? Link : UserSearch}
          title={item.hint || item.subject}
          detail={item.person ? `Signs in as ${item.person.name}` : `Came ${fullTime(item.seen)}`}
          aside={!item.account && <Badge tone="warn">Not linked</Badge>}
          onClick={() => openSheet(<LinkSheet identity={item} people={people} />)}
        />
      )}
    </Directory>
  );
}

export const ProviderSection = () => (
  <Section title="Single sign-on">
    <Fetched from={useFetched<SingleSignOn>("/sso")}>
      {(settings) => (
        <>
          <List>
            <Row
              icon={Building2}
              title={settings.issuer ? settings.name : "Set up single sign-on"}
              detail={settings.issuer || "With your organisation’s OpenID Connect provider. Roles are still set here"}
              aside={settings.issuer && <Badge tone="ok">On</Badge>}
              onClick={() => openSheet(<ProviderSheet settings={settings} />)}
            />
          </List>
          {settings.issuer && <Identities identities={settings.identities} />}
        </>
      )}
    </Fetched>
  </Section>
);
