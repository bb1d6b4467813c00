import { Download, Printer, Share2 } from "lucide-preact";
import { formLines, type LabelledLine, transportLines } from "../../patient/summary";
import { ShortFormView } from "../../patient/view";
import { download, fileFrom } from "../../session/download";
import { patientPath, usePatientText } from "../../session/patient-text";
import { live, state, waiting } from "../../session/state";
import { messageOf } from "../../sync/http";
import { Button, Card, Screen, showToast } from "../../ui";
import type { Patient } from "../../wire/state";
import { pictureOf } from "./picture";

const FOLLOWS = "A full patient care report will follow.";
const LINES_A_PAGE = 34;
const LINE_LENGTH = 70;

async function share(making: Promise<File>): Promise<void> {
  try {
    const file = await making;
    if (navigator.canShare?.({ files: [file] })) await navigator.share({ files: [file] });
    else download(file);
  } catch (error) {
    const cancelled = error instanceof DOMException && error.name === "AbortError";
    if (!cancelled) showToast({ text: messageOf(error), failed: true });
  }
}

/** How far to shrink the type for a long form to stay on one page. */
function printScale(lines: LabelledLine[]): number {
  const paragraphs = lines.flatMap(([, value]) => value.split("\n"));
  const height = (scale: number) =>
    scale * paragraphs.reduce((sum, text) => sum + Math.ceil(((text.length || 1) * scale) / LINE_LENGTH), 0);
  return [1, 0.9, 0.8, 0.7, 0.6].find((scale) => height(scale) <= LINES_A_PAGE) ?? 0.5;
}

/** The sheet that is left with the hospital. Printing and sharing need no signal. */
export function PaperScreen({ patient }: { patient: Patient }) {
  const { plan, drill } = state();
  const { form } = usePatientText(patient);
  const heading = `${drill ? "DRILL · " : ""}EMS short form · ${plan.name}`;
  const lines = [...(form ? formLines(form) : []), ...transportLines(patient)];
  // File names reach places that patient text must not, so they name nobody.
  const pdf = () => fileFrom(`${patientPath(patient.id)}/sheet.pdf`, "short-form.pdf", "application/pdf");
  const picture = async () =>
    new File([await pictureOf(heading, [...lines, ["Next", FOLLOWS]])], "short-form.png", { type: "image/png" });
  const current = live.value && waiting.value.length === 0;
  return (
    <Screen
      title="Sheet for the hospital"
      back="#/"
      dock={
        form && (
          <Button kind="primary" large icon={Printer} onClick={() => print()}>
            Print
          </Button>
        )
      }
    >
      <div class="pair screen-only">
        <Button icon={Share2} disabled={!form} onClick={() => share(picture())}>
          Share
        </Button>
        <Button icon={Download} disabled={!form || !current} onClick={() => share(pdf())}>
          {current ? "PDF" : "PDF needs signal"}
        </Button>
      </div>
      <div class="crew-paper" style={{ "--scale": printScale(lines) }}>
        <Card>
          <h2 class="crew-heading">{heading}</h2>
          <ShortFormView patient={patient} />
          <p class="muted small">{FOLLOWS}</p>
        </Card>
      </div>
    </Screen>
  );
}
