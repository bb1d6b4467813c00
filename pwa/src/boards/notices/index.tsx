import { Bell, Mail, MessageSquare, Plus, Send, Webhook } from "lucide-preact";
import { state } from "../../session/state";
import { Badge, Button, Chips, Field, List, Notice, optionsOf, Row, Screen } from "../../ui";
import type { Channel, NoticeSettings } from "../../wire/notices";
import { Fetched, postAndRefetch, useFetched } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";
import { Section } from "../parts/section";
import { openSheet } from "../parts/sheets";
import { CHANNELS, DeliveryLog } from "./deliveries";
import { GatewaySheet, MailSheet, PushSheet, WebhookSheet } from "./settings";
import "./notices.css";

function TestSheet() {
  const { draft, change, text } = useDraft<{ by: Channel; address: string }>({ by: "mail", address: "" });
  const send = () =>
    postAndRefetch("/notices/test", draft).then(() => "Test on its way. Its result shows on this screen.");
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

function Channels({ settings }: { settings: NoticeSettings }) {
  const { mail, gateway, webhooks, push } = settings;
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
        onClick={() => openSheet(<PushSheet settings={settings} />)}
      />
      <Row
        icon={Mail}
        title="Mail"
        {...shown(mail.host, "To distribution lists")}
        onClick={() => openSheet(<MailSheet settings={settings} />)}
      />
      <Row
        icon={MessageSquare}
        title="Text gateway"
        {...shown(gateway.url, "To phone numbers on lists")}
        onClick={() => openSheet(<GatewaySheet settings={settings} />)}
      />
      {webhooks.map((hook) => (
        <Row
          key={hook.url}
          icon={Webhook}
          title="Webhook"
          {...shown(hook.url, "")}
          onClick={() => openSheet(<WebhookSheet settings={settings} hook={hook} />)}
        />
      ))}
      <Row icon={Plus} title="Add a webhook" onClick={() => openSheet(<WebhookSheet settings={settings} />)} />
    </List>
  );
}

export default function Notices() {
  const settings = useFetched<NoticeSettings>("/notices/settings");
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
          <Fetched from={settings}>{(value) => <Channels settings={value} />}</Fetched>
          <p class="muted small">The app works with none of these. No notice holds patient text.</p>
        </Section>
        <DeliveryLog />
      </div>
    </Screen>
  );
}
