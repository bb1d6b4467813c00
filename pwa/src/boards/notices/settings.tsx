import { Chips, Field, optionsOf } from "../../ui";
import type { NoticeSettings, NoticeSettingsChange, Webhook } from "../../wire/notices";
import { postAndRefetch } from "../parts/fetched";
import { RequestSheet, useDraft } from "../parts/request";

interface Editing {
  settings: NoticeSettings;
}

const save = (change: NoticeSettingsChange) => postAndRefetch("/notices/settings", change).then(() => "Saved");

const SECURITY = { starttls: "STARTTLS", tls: "TLS", none: "None" };
const PORTS = { starttls: 587, tls: 465, none: 25 };

const secretField = ({ has_secret }: Pick<Webhook, "has_secret">) =>
  ({
    type: "password",
    autocomplete: "new-password",
    hint: has_secret ? "Leave it empty to keep the saved one" : undefined,
  }) as const;

export function MailSheet({ settings: { mail } }: Editing) {
  const { draft, change, text } = useDraft({ ...mail, port: String(mail.port) });
  return (
    <RequestSheet
      title="Mail"
      submit={["Save", () => save({ mail: { ...draft, port: Number(draft.port) } })]}
      remove={mail.host !== "" && ["Turn mail off", () => save({ mail: { ...mail, host: "" } })]}
    >
      <Field label="SMTP server" {...text("host")} required hint="Its name, with no port" />
      <Chips
        label="Security"
        options={optionsOf(SECURITY)}
        value={draft.security}
        onChange={(security) => change({ security, port: String(PORTS[security]) })}
      />
      <Field label="Port" {...text("port")} required inputMode="numeric" pattern="[0-9]+" />
      <Field label="From" {...text("from")} required hint="A mail address that this server may send as" />
      <Field label="User name" {...text("user")} hint="Empty if the server asks for none" />
      <Field label="Password" {...text("secret")} {...secretField(mail)} />
      <Field
        label="Certificate"
        {...text("authority")}
        multiline
        hint="Only if no public authority signed it. PEM text"
      />
    </RequestSheet>
  );
}

export function GatewaySheet({ settings: { gateway } }: Editing) {
  const { draft, text } = useDraft(gateway);
  return (
    <RequestSheet
      title="Text gateway"
      submit={["Save", () => save({ gateway: draft })]}
      remove={gateway.url !== "" && ["Turn the gateway off", () => save({ gateway: { ...gateway, url: "" } })]}
    >
      <p class="muted">For texts to phone numbers. A carrier’s mail-to-text address needs only mail.</p>
      <Field label="Gateway address" {...text("url")} required hint="Twilio’s Messages URL, or one that works alike" />
      <Field label="From" {...text("from")} required hint="The number that texts come from" />
      <Field label="Account" {...text("user")} />
      <Field label="Token" {...text("secret")} {...secretField(gateway)} />
    </RequestSheet>
  );
}

export function WebhookSheet({ settings, hook }: Editing & { hook?: Webhook }) {
  const { draft, text } = useDraft<Webhook>(hook ?? { url: "" });
  const others = settings.webhooks.filter((each) => each !== hook);
  return (
    <RequestSheet
      title="Webhook"
      submit={["Save", () => save({ webhooks: [...others, draft] })]}
      remove={hook && ["Remove this webhook", () => save({ webhooks: others })]}
    >
      <p class="muted">It is sent signed JSON when the level changes, and whenever a list could be told.</p>
      <Field label="Webhook address" {...text("url")} required hint="It starts with https://" />
      <Field label="Secret, of 16 characters or more" {...text("secret")} {...secretField(draft)} />
    </RequestSheet>
  );
}

export function PushSheet({ settings: { push } }: Editing) {
  const here = location.protocol === "https:" ? location.origin : "";
  const { draft, text } = useDraft({ subject: push.subject || here, hosts: push.hosts.join(", ") });
  const hosts = draft.hosts.split(/[\s,]+/).filter(Boolean);
  return (
    <RequestSheet
      title="Push"
      submit={["Save", () => save({ push: { ...draft, hosts } })]}
      remove={push.subject !== "" && ["Turn push off", () => save({ push: { ...push, subject: "" } })]}
    >
      <p class="muted">Each person then turns it on under Alerts in the menu.</p>
      <Field
        label="Contact"
        {...text("subject")}
        required
        hint="A real mail or https address, at which push services can reach you"
      />
      <Field
        label="Push services"
        {...text("hosts")}
        multiline
        hint="Push goes to no other host. Empty it for the usual ones"
      />
    </RequestSheet>
  );
}
