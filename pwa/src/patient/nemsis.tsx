import { FileCode } from "lucide-preact";
import { useState } from "preact/hooks";
import { TimeField } from "../display";
import { downloadFrom } from "../session/download";
import { patientPath } from "../session/patient-text";
import { nowInstant } from "../session/time";
import { ApiError, messageOf } from "../sync/http";
import { Button, Chips, optionsOf, Sheet, showToast } from "../ui";
import type { Patient, Report } from "../wire/state";
import type { Instant } from "../wire/terms";

const MODES = optionsOf({ emergent: "Lights and siren", non_emergent: "Normal driving" });

interface Props {
  unit: string;
  path: string;
  /** Where the question about dispatch starts from. */
  near: Instant;
}

/** Downloads a draft for the ePCR, first asking for anything that NEMSIS requires and nobody recorded. */
function NemsisButton({ unit, path, near }: Props) {
  const [asking, setAsking] = useState<string>();
  const [dispatched, setDispatched] = useState<Instant>();
  const attempt = (answers: Record<string, string>) =>
    downloadFrom(`${path}?${new URLSearchParams({ unit, ...answers })}`, `nemsis-${unit}.xml`, "application/xml").then(
      () => setAsking(undefined),
      (error) => {
        const code = error instanceof ApiError ? error.code : undefined;
        if (code === "no_dispatch_time" || code === "no_response_mode") setAsking(code);
        else showToast({ text: messageOf(error), failed: true });
      },
    );
  const confirmDispatch = () => {
    setDispatched(dispatched ?? near);
    return attempt({ dispatched: dispatched ?? near });
  };
  return (
    <>
      <Button icon={FileCode} onClick={() => attempt({})}>
        NEMSIS draft for {unit}
      </Button>
      {asking && (
        <Sheet title="NEMSIS draft" onClose={() => setAsking(undefined)}>
          {asking === "no_dispatch_time" ? (
            <>
              <TimeField label={`When was ${unit} dispatched?`} value={dispatched ?? near} onChange={setDispatched} />
              <Button kind="primary" onClick={confirmDispatch}>
                Continue
              </Button>
            </>
          ) : (
            <Chips
              label={`How did ${unit} drive to the scene?`}
              options={MODES}
              value={undefined}
              onChange={(mode) => attempt({ mode, ...(dispatched && { dispatched }) })}
            />
          )}
        </Sheet>
      )}
    </>
  );
}

/** A draft for each of these units that has had the patient and has handed them on. */
export function PatientDrafts({ patient, units }: { patient: Patient; units?: string[] }) {
  const done = new Set(patient.chain.map(({ unit }) => unit).filter((unit) => unit !== patient.holder));
  const path = `${patientPath(patient.id)}/nemsis.xml`;
  return (
    <div class="cluster">
      {[...done]
        .filter((unit) => units?.includes(unit) ?? true)
        .map((unit) => (
          <NemsisButton key={unit} unit={unit} path={path} near={patient.added_at} />
        ))}
    </div>
  );
}

export function ReportDraft({ report: { id, unit, patient } }: { report: Report }) {
  const path = `/${patient ? "patients" : "departures"}/${encodeURIComponent(id)}/nemsis.xml`;
  const [near] = useState(nowInstant);
  return <NemsisButton unit={unit} path={path} near={near} />;
}
