import { useState } from "preact/hooks";
import { clockTime } from "../../display";
import { standing } from "../../rules/overlay/amendments";
import { save } from "../../session/save";
import { savedRecords, state } from "../../session/state";
import { Button, Card, Chips, Field, Form, List, optionsOf, Row, Screen } from "../../ui";
import type { UnitProps } from "../../unit";
import type { ResponseException } from "../../wire/desk";
import type { Unit } from "../../wire/state";

const EXCEPTIONS: Record<ResponseException | "none", string> = {
  none: "None",
  traffic: "Traffic",
  weather: "Weather",
  communications: "Communications",
  disaster: "Disaster",
  other: "Other",
};
const MOST_MILES = 5000;
const MOST_CALLS = 6;

export const responseWords = ({ miles, exception }: { miles?: number; exception?: ResponseException }): string =>
  [miles !== undefined && `${miles} mi`, exception && `Exception: ${EXCEPTIONS[exception].toLowerCase()}`]
    .filter(Boolean)
    .join(" · ");

const ownRecords = () => standing(savedRecords.value, savedRecords.value).toReversed();

/** Newest first, from what this phone recorded and what dispatch still shows. */
function recentCalls(unit: Unit): string[] {
  const worked = ownRecords().map(({ kind, data }) => kind === "unit.status" && data.unit === unit.id && data.incident);
  const sent = state().incidents.filter(({ units }) => units.some(({ id }) => id === unit.id));
  const calls = [unit.incident, ...worked, ...sent.map(({ id }) => id).reverse()];
  return [...new Set(calls.filter((call) => typeof call === "string"))].slice(0, MOST_CALLS);
}

export function ResponseForm({ unit, onSaved }: UnitProps & { onSaved?: () => unknown }) {
  const calls = recentCalls(unit);
  const [call, setCall] = useState(calls[0] ?? "");
  const [typed, setTyped] = useState("");
  const [cause, setCause] = useState<keyof typeof EXCEPTIONS>("none");
  const miles = typed.trim() ? Number(typed) : undefined;
  const wrong = miles !== undefined && !(miles >= 0 && miles <= MOST_MILES);
  const exception = cause === "none" ? undefined : cause;
  const send = async () => {
    const data = { unit: unit.id, incident: call.trim(), miles, exception };
    if (!(await save("response.reported", data, { toast: `Saved: call ${data.incident}` }))) return;
    setTyped("");
    setCause("none");
    onSaved?.();
  };
  return (
    <Form onSubmit={send}>
      {calls.length > 1 && (
        <Chips
          label="Recent calls"
          options={calls.map((id) => ({ value: id, label: id }))}
          value={call}
          onChange={setCall}
        />
      )}
      <Field label="Call number" value={call} onInput={setCall} maxLength={64} />
      <Field
        label="Miles"
        inputMode="decimal"
        value={typed}
        onInput={setTyped}
        error={wrong ? `Type a number up to ${MOST_MILES}, such as 12.4.` : undefined}
      />
      <Chips label="Response-time exception" options={optionsOf(EXCEPTIONS)} value={cause} onChange={setCause} />
      <Button kind="primary" submit disabled={!call.trim() || wrong || (miles === undefined && !exception)}>
        Save report
      </Button>
    </Form>
  );
}

export function ResponseScreen({ unit }: UnitProps) {
  const reports = ownRecords().flatMap((record) => (record.kind === "response.reported" ? [record] : []));
  return (
    <Screen title="Mileage and exceptions" back="#/">
      <Card>
        <ResponseForm unit={unit} />
      </Card>
      <List>
        {reports.map(({ id, at, data }) => (
          <Row key={id} title={`Call ${data.incident}`} detail={`${responseWords(data)} · ${clockTime(at)}`} />
        ))}
      </List>
      <Button href="#/history">Check or correct my times</Button>
    </Screen>
  );
}
