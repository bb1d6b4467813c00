import { Mail, Mails, MessageSquare, Plus } from "lucide-preact";
import { count } from "../../display";
import { href } from "../../session/route";
import { Button, Chips, Empty, Field, Notice, optionsOf, Row, Screen } from "../../ui";
import type { DistributionList, Recipient } from "../../wire/notices";
import { type Importable, ImportButton } from "../admin/import";
import { Fetched, postAndRefetch, useFetched } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { LongList, Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import "./notices.css";

const WAYS = { mail: "Mail", text: "Text" };
const MISSING = { mail: "Mail is not set up", text: "No text gateway is set up" };

const FILE: Importable = {
  path: "/lists/import",
  plural: "lists",
  columns: "list and address, and optionally name and by (mail or text)",
  example: ["list,name,address,by", "chiefs,Duty chief,chief@example.org,mail", "chiefs,Duty chief,301-555-0142,text"],
};

/** `lists` are offered as chips, since a misspelt name would make a list that the plan tells nothing. */
function RecipientSheet({ recipient, lists = [] }: { recipient: Recipient; lists?: DistributionList[] }) {
  const { draft, change, text } = useDraft(recipient);
  const post = (path: string, body: object, done: string) => () =>
    postAndRefetch(path, body).then(() => `${draft.name || draft.address} ${done}`);
  const named = lists.filter(({ in_plan }) => in_plan).map(({ name }) => ({ value: name, label: name }));
  const { id } = recipient;
  return (
    <RequestSheet
      title={id ? "Edit a recipient" : "Add a recipient"}
      submit={["Save", post("/recipients", draft, "saved")]}
      remove={id !== undefined && ["Remove from this list", post(`/recipients/${id}/remove`, {}, "removed")]}
    >
      {named.length > 0 && (
        <Chips label="In the plan" options={named} value={draft.list} onChange={text("list").onInput} />
      )}
      <Field label="List" {...text("list")} required maxLength={200} hint="As the plan names it" />
      <Field label="Name" {...text("name")} maxLength={200} />
      <Chips label="Told by" options={optionsOf(WAYS)} value={draft.by} onChange={(by) => change({ by })} />
      <Field
        label={draft.by === "mail" ? "Mail address" : "Phone number or mail-to-text address"}
        {...text("address")}
        required
      />
    </RequestSheet>
  );
}

const blank = (list: string): Recipient => ({ list, name: "", address: "", by: "mail" });

const edit = (recipient: Recipient) => openSheet(<RecipientSheet recipient={recipient} />);

function Members({ list }: { list: DistributionList }) {
  const { name, in_plan, members, missing } = list;
  const add = (
    <Button icon={Plus} label={`Add to ${name}`} onClick={() => edit(blank(name))}>
      Add
    </Button>
  );
  return (
    <Section title={name} aside={add}>
      {members.length === 0 && <Notice tone="warn">The plan tells this list, and nobody is on it.</Notice>}
      {!in_plan && <Notice tone="neutral">The plan does not name this list, so it is told nothing.</Notice>}
      {missing.map((channel) => (
        <Notice key={channel} tone="warn">
          {MISSING[channel]}, so some here are told nothing.
          <Button href={href("notices")}>Set it up</Button>
        </Notice>
      ))}
      {members.length > 0 && (
        <LongList items={members}>
          {(member) => (
            <Row
              key={member.id}
              icon={member.by === "mail" ? Mail : MessageSquare}
              title={member.name || member.address}
              detail={member.name ? `${WAYS[member.by]} to ${member.address}` : WAYS[member.by]}
              onClick={() => edit(member)}
            />
          )}
        </LongList>
      )}
    </Section>
  );
}

function AllLists({ lists }: { lists: DistributionList[] }) {
  if (lists.length === 0)
    return (
      <Empty icon={Mails} title="The plan names no lists">
        Name one in the plan’s notices, and it appears here.
      </Empty>
    );
  return (
    <div class="board-cards notices-lists">
      {lists.map((list) => (
        <Members key={list.name} list={list} />
      ))}
    </div>
  );
}

export default function Lists() {
  const fetched = useFetched<{ lists: DistributionList[] }>("/lists");
  const lists = fetched.value?.lists;
  const total = lists?.reduce((sum, { members }) => sum + members.length, 0);
  const subtitle = total !== undefined && <p class="muted small">{count(total, "recipient")}</p>;
  const add = () => openSheet(<RecipientSheet recipient={blank("")} lists={lists} />);
  return (
    <Screen title="Distribution lists" subtitle={subtitle} wide>
      <div class="cluster">
        <Button kind="primary" icon={Plus} onClick={add}>
          Add a recipient
        </Button>
        <ImportButton what={FILE} />
      </div>
      <Fetched from={fetched}>{(value) => <AllLists {...value} />}</Fetched>
    </Screen>
  );
}
