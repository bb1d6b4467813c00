import { useState } from "preact/hooks";
import { CrewsForm, crewWords, reporterWords, withdrawCrews } from "../../crew/duty/crews";
import { stationName } from "../../display";
import { state } from "../../session/state";
import { Button, List, Sheet } from "../../ui";
import { Quiet, Section } from "../parts/section";
import { Select } from "../parts/select";
import { closeSheet, openSheet } from "../parts/sheets";
import { Item } from "../posting/item";
import { stationOptions } from "../posting/places";

function ReportSheet({ id = "" }: { id?: string }) {
  const [station, setStation] = useState(id);
  return (
    <Sheet title={id ? `Crews at ${stationName(id)}` : "Report for a station"} onClose={closeSheet}>
      {!id && <Select label="Station" options={stationOptions()} value={station} onChange={setStation} />}
      {station && <CrewsForm key={station} station={station} onSaved={closeSheet} />}
    </Sheet>
  );
}

export function Stations() {
  const reports = state().stations.toSorted((a, b) => a.id.localeCompare(b.id, "en", { numeric: true }));
  return (
    <Section title="Station crews" aside={<Button onClick={() => openSheet(<ReportSheet />)}>Add a report</Button>}>
      {reports.length === 0 && <Quiet>No station has reported its crews.</Quiet>}
      <List>
        {reports.map((report) => {
          const name = stationName(report.id);
          return (
            <Item key={report.id} title={name} detail={`${crewWords(report)} · ${reporterWords(report)}`}>
              <Button label={`Change ${name}`} onClick={() => openSheet(<ReportSheet id={report.id} />)}>
                Change
              </Button>
              <Button kind="quiet" label={`Withdraw ${name}`} onClick={() => withdrawCrews(report.id)}>
                Withdraw
              </Button>
            </Item>
          );
        })}
      </List>
      <p class="muted small">A station with no report is advised for one suppression unit at a time.</p>
    </Section>
  );
}
