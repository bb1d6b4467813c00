import { count, Time } from "../../display";
import { messageOf } from "../../sync/http";
import { Badge, Button, Card, Row, showToast, type Tone } from "../../ui";
import type { Channel, Deliveries, Delivery } from "../../wire/notices";
import { Fetched, postAndRefetch, usePolled } from "../parts/fetched";
import { LongList, Quiet, Section } from "../parts/section";
import { loadDeliveries } from "./failing";

export const CHANNELS: Record<Channel, string> = { mail: "Mail", text: "Text", webhook: "Webhook", push: "Push" };

const STATES: Record<Delivery["state"], [string, Tone]> = {
  waiting: ["Sending", "info"],
  sent: ["Sent", "ok"],
  failed: ["Failed", "danger"],
  dropped: ["Not sent", "neutral"],
};

const REFRESH_MS = 3000;

function Route({ delivery }: { delivery: Delivery }) {
  return (
    <>
      <Time at={delivery.created} /> · {CHANNELS[delivery.channel]} to {delivery.to}
    </>
  );
}

const act = (action: "retry" | "dismiss", id?: number) =>
  postAndRefetch(`/notices/${action}`, { id }).catch((failure) =>
    showToast({ text: messageOf(failure), failed: true }),
  );

function Failed({ delivery }: { delivery: Delivery }) {
  const { id, subject, to, cause, attempts, next_try, can_retry } = delivery;
  const tone = next_try ? "warn" : "danger";
  return (
    <Card tone={tone}>
      <div class="spread">
        <strong class="grow">{subject}</strong>
        <Badge tone={tone}>{next_try ? "Retrying" : "Failed"}</Badge>
      </div>
      <p class="muted small">
        <Route delivery={delivery} /> · {count(attempts, "attempt")}
      </p>
      <p>{cause}</p>
      <div class="cluster">
        {can_retry && (
          <Button label={`Retry to ${to}`} onClick={() => act("retry", id)}>
            Retry
          </Button>
        )}
        <Button kind="quiet" label={`Dismiss to ${to}`} onClick={() => act("dismiss", id)}>
          Dismiss
        </Button>
      </div>
    </Card>
  );
}

function Recent({ delivery }: { delivery: Delivery }) {
  const [word, tone] = STATES[delivery.state];
  const detail = (
    <>
      <Route delivery={delivery} />
      {delivery.cause && ` · ${delivery.cause}`}
    </>
  );
  return <Row title={delivery.subject} detail={detail} aside={<Badge tone={tone}>{word}</Badge>} />;
}

function Log({ failing, failures, recent }: Deliveries) {
  return (
    <div class="stack loose">
      <Section title="Not getting through" aside={failing > 0 && <Badge tone="danger">{failing}</Badge>}>
        {failing === 0 && <Quiet>No failures.</Quiet>}
        {failing > 1 && (
          <div class="cluster">
            <Button onClick={() => act("retry")}>Retry all</Button>
            <Button onClick={() => act("dismiss")}>Dismiss all</Button>
          </div>
        )}
        <LongList items={failures} cards>
          {(delivery) => <Failed key={delivery.id} delivery={delivery} />}
        </LongList>
      </Section>
      <Section title="Recent">
        {recent.length === 0 ? (
          <Quiet>Nothing has been sent in the last seven days.</Quiet>
        ) : (
          <LongList items={recent}>{(delivery) => <Recent key={delivery.id} delivery={delivery} />}</LongList>
        )}
      </Section>
    </div>
  );
}

export const DeliveryLog = () => (
  <Fetched from={usePolled(() => loadDeliveries(200), REFRESH_MS)}>{(log) => <Log {...log} />}</Fetched>
);
