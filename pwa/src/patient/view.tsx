import { FileText } from "lucide-preact";
import { Erased } from "../display";
import { usePatientText } from "../session/patient-text";
import { live } from "../session/state";
import { Empty, Loading, Notice } from "../ui";
import type { ShortForm } from "../wire/form";
import type { Patient } from "../wire/state";
import { formLines, type LabelledLine, transportLines } from "./summary";

export function Lines({ lines }: { lines: LabelledLine[] }) {
  return (
    <dl class="lines">
      {lines.map(([label, value]) => (
        <div key={label + value}>
          <dt>{label}</dt>
          <dd dir="auto">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A short form that is already in hand, read-only. */
export const FormView = ({ form }: { form: ShortForm }) => <Lines lines={formLines(form)} />;

function NoForm({ patient, error }: { patient: Patient; error?: string }) {
  if (!patient.form_rev) return <Empty icon={FileText} title="No short form yet" />;
  if (live.value && !error) return <Loading />;
  return (
    <Notice tone="warn" title="The short form is not on this device">
      {error ?? "It will load when there is a signal."}
    </Notice>
  );
}

/** A patient's short form, read-only. Showing it fetches the text, and the server audits that. */
export function ShortFormView({ patient }: { patient: Patient }) {
  const { form, received_by, signature, error, erased } = usePatientText(patient);
  const receiver: LabelledLine[] = received_by ? [["Received by", received_by]] : [];
  return (
    <>
      {!form && (erased ? <Erased /> : <NoForm patient={patient} error={error} />)}
      <Lines lines={[...(form ? formLines(form) : []), ...transportLines(patient), ...receiver]} />
      {signature?.startsWith("data:image/png") && (
        <img class="signed" src={signature} alt="Signature of the person who took over care" />
      )}
    </>
  );
}
