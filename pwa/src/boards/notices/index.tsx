import { Bell, Mail, MessageSquare, Plus, Send, Webhook } from "lucide-preact";
import { api } from "../../app/session";
import { state } from "../../app/state";
import { Badge, Button, Chips, Failure, Field, List, Loading, Notice, optionsOf, Row, Screen, useLoad } from "../../ui";
import type { Channel, NoticeSettings } from "../../wire/notices";
import { RequestSheet, useDraft } from "../parts/request";
import { Section } from "../parts/section";
import { openSheet } from "../sheets";
import { CHANNELS, DeliveryLog } from "./deliveries";
import { type Editing, GatewaySheet, MailSheet, PushSheet, WebhookSheet } from "./settings";
import "./notices.css";

function TestSheet() {
  const { draft, change, text } = useDraft<{ by: Channel; address: string }>({ by: "mail", address: "" });
  const send = () => api("/notices/test", draft).then(() => "Test on its way. Its result shows on this screen.");
  return (
    <RequestSheet title="Send a test" submit={["Send", send]}>
      <Chips label="By" options={optionsOf(CHANNELS)} value={draft.by} onChange={(by) => change({ by })} />
      {draft.by === "mail" && <Field label="Mail address" {...text("address")} required />}
      {draft.by === "text" && <Field label="Phone number or mail-to-text address" {...text("address")} required />}
      {draft.by === "webhook" && <p class="muted">It goes to every webhook.</p>}
      {draft.by === "push" && <p class="muted">It goes to this device.</p>}
    </RequestSheet>
  );
}

function Channels(editing: Editing) {
  const { mail, gateway, webhooks, push } = editing.settings;
  const shown = (place: string, unset: string) => ({
    detail: /^https?:\/\/([^/?#]+)/i.exec(place)?.[1] ?? (place || unset),
    aside: <Badge tone={place ? "ok" : "neutral"}>{place ? "On" : "Off"}</Badge>,
  });
  return (
    <List>
      <Row
        icon={Bell}
        title="Push"
        {...shown(push.subject, "Banners on phones")}
        onClick={() => openSheet(<PushSheet {...editing} />)}
      />
      <Row
        icon={Mail}
        title="Mail"
        {...shown(mail.host, "To distribution lists")}
        onClick={() => openSheet(<MailSheet {...editing} />)}
      />
      <Row
        icon={MessageSquare}
        title="Text gateway"
        {...shown(gateway.url, "To phone numbers on lists")}
        onClick={() => openSheet(<GatewaySheet {...editing} />)}
      />
      {webhooks.map((hook) => (
        <Row
          key={hook.url}
          icon={Webhook}
          title="Webhook"
          {...shown(hook.url, "")}
          onClick={() => openSheet(<WebhookSheet {...editing} hook={hook} />)}
        />
      ))}
      <Row icon={Plus} title="Add a webhook" onClick={() => openSheet(<WebhookSheet {...editing} />)} />
    </List>
  );
}

export default function Notices() {
  const { value, error, reload } = useLoad(() => api<NoticeSettings>("/notices/settings"));
  const save: Editing["save"] = async (change) => {
    await api("/notices/settings", change);
    reload();
    return "Saved";
  };
  const test = (
    <Button icon={Send} onClick={() => openSheet(<TestSheet />)}>
      Send a test
    </Button>
  );
  return (
    <Screen title="Notices" aside={test} wide>
      {state().drill && <Notice>A drill sends nothing outside, so no channel can be set up here.</Notice>}
      <div class="notices-split">
        <Section title="Channels">
          {error ? <Failure message={error} retry={reload} /> : !value && <Loading />}
          {value && <Channels settings={value} save={save} />}
          <p class="muted small">The app works with none of these. No notice holds patient text.</p>
        </Section>
        <DeliveryLog />
      </div>
    </Screen>
  );
}
