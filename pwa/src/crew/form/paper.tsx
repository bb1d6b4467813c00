import { Download, Printer, Share2 } from "lucide-preact";
import { usePatientText } from "../../app/patients";
import { session } from "../../app/session";
import { live, state, waiting } from "../../app/state";
import { formLines, type Line, transportLines } from "../../patient/summary";
import { ShortFormView } from "../../patient/view";
import { messageOf } from "../../sync/http";
import { Button, Card, Screen, showToast } from "../../ui";
import type { Patient } from "../../wire/state";
import { pictureOf } from "./picture";

const FOLLOWS = "A full patient care report will follow.";
const LINES_A_PAGE = 34;
const LINE_LENGTH = 70;

function download(file: File): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** File names reach places that patient text must not, so they name nobody. */
async function share(blob: Promise<Blob>, name: string): Promise<void> {
  try {
    const file = new File([await blob], name, { type: (await blob).type });
    if (navigator.canShare?.({ files: [file] })) await navigator.share({ files: [file] });
    else download(file);
  } catch (error) {
    const cancelled = error instanceof DOMException && error.name === "AbortError";
    if (!cancelled) showToast({ text: messageOf(error), failed: true });
  }
}

/** How far to shrink the type for a long form to stay on one page. */
function printScale(lines: Line[]): number {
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
  const pdf = () =>
    session()
      .line.caller.call(`/patients/${encodeURIComponent(patient.id)}/sheet.pdf`)
      .then((reply) => reply.blob());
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
        <Button
          icon={Share2}
          disabled={!form}
          onClick={() => share(pictureOf(heading, [...lines, ["Next", FOLLOWS]]), "short-form.png")}
        >
          Share
        </Button>
        <Button icon={Download} disabled={!form || !current} onClick={() => share(pdf(), "short-form.pdf")}>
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
