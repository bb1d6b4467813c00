import { useEffect } from "preact/hooks";
import { api } from "../../app/session";
import { messageOf } from "../../sync/http";
import { Badge, Button, Card, count, Failure, Loading, Row, showToast, Time, type Tone, useLoad } from "../../ui";
import type { Channel, Delivery } from "../../wire/notices";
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

type Act = (action: "retry" | "dismiss", id?: number) => Promise<void>;

function Failed({ delivery, act }: { delivery: Delivery; act: Act }) {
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

export function DeliveryLog() {
  const { value, error, reload } = useLoad(() => loadDeliveries(200));
  useEffect(() => {
    const timer = setTimeout(reload, REFRESH_MS);
    return () => clearTimeout(timer);
  }, [value]);
  if (!value) return error ? <Failure message={error} retry={reload} /> : <Loading />;
  const act: Act = (action, id) =>
    api(`/notices/${action}`, { id }).then(reload, (failure) => showToast({ text: messageOf(failure), failed: true }));
  const { failing, failures, recent } = value;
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
          {(delivery) => <Failed key={delivery.id} delivery={delivery} act={act} />}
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
