import { useState } from "preact/hooks";
import { ResponseForm, responseWords } from "../../crew/duty/response";
import { Time } from "../../display";
import { byId } from "../../rules/lists";
import { transports } from "../../rules/units";
import { state } from "../../session/state";
import { Button, Row, Sheet } from "../../ui";
import type { Desk } from "../../wire/desk";
import { LongList, Quiet, Section } from "../parts/section";
import { Select } from "../parts/select";
import { closeSheet, openSheet } from "../parts/sheets";
import { unitChoices } from "../posting/places";

function ResponseSheet() {
  const [id, setId] = useState("");
  const unit = byId(state().units, id);
  return (
    <Sheet title="Mileage or an exception" onClose={closeSheet}>
      <Select label="Unit" options={unitChoices(transports)} value={id} onChange={setId} />
      {unit && <ResponseForm key={id} unit={unit} onSaved={closeSheet} />}
    </Sheet>
  );
}

export function Responses({ responses }: { responses?: Desk["responses"] }) {
  return (
    <Section
      title="Exceptions and mileage"
      aside={<Button onClick={() => openSheet(<ResponseSheet />)}>Add one</Button>}
    >
      {responses?.length === 0 && <Quiet>None reported in the last 24 hours.</Quiet>}
      <LongList items={responses?.toReversed() ?? []}>
        {(report) => (
          <Row
            key={report.record}
            title={`${report.unit}, call ${report.incident}`}
            detail={responseWords(report)}
            aside={<Time at={report.at} />}
          />
        )}
      </LongList>
    </Section>
  );
}
