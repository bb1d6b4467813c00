import { Download } from "lucide-preact";
import { downloadFrom } from "../../session/download";
import { messageOf } from "../../sync/http";
import { Button, showToast } from "../../ui";
import type { Patient } from "../../wire/state";

export function PdfButton({ patient: { id, unit, form_rev } }: { patient: Patient }) {
  if (!form_rev) return null;
  // The file's name holds no patient text.
  const download = () =>
    downloadFrom(`/patients/${encodeURIComponent(id)}/sheet.pdf`, `short-form-${unit}.pdf`, "application/pdf").catch(
      (error) => showToast({ text: messageOf(error), failed: true }),
    );
  return (
    <Button icon={Download} label="Download PDF" onClick={download}>
      PDF
    </Button>
  );
}
