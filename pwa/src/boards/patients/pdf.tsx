import { Download } from "lucide-preact";
import { session } from "../../app/session";
import { messageOf, unreachable } from "../../sync/http";
import { Button, showToast } from "../../ui";
import type { Patient } from "../../wire/state";

const KEPT_MS = 60_000;

/** The route needs a token, which a plain link cannot carry. The file's name holds no patient text. */
async function download({ id, unit }: Patient): Promise<void> {
  const response = await session().line.caller.call(`/patients/${encodeURIComponent(id)}/sheet.pdf`);
  const pdf = await response.blob();
  if (pdf.type !== "application/pdf") throw unreachable();
  const href = URL.createObjectURL(pdf);
  Object.assign(document.createElement("a"), { href, download: `short-form-${unit}.pdf` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

export function PdfButton({ patient }: { patient: Patient }) {
  if (!patient.form_rev) return null;
  const tell = (error: unknown) => showToast({ text: messageOf(error), failed: true });
  return (
    <Button icon={Download} label="Download PDF" onClick={() => download(patient).catch(tell)}>
      PDF
    </Button>
  );
}
