import { clockTime, hospitalName } from "../../display";
import { Badge, Button, Check, Sheet } from "../../ui";
import { closeSheet, openSheet } from "../parts/sheets";
import { changeWords, ItemDetails } from "./item";
import type { Line } from "./page";
import { LoosePatientSheet } from "./patient";

function sheetOf(line: Line) {
  if (line.patient) return <LoosePatientSheet line={line} patient={line.patient} />;
  return (
    line.item && (
      <Sheet title={line.title} onClose={closeSheet}>
        <ItemDetails item={line.item} />
      </Sheet>
    )
  );
}

interface LineProps {
  line: Line;
  chosen: boolean;
  onChoose: (chosen: boolean) => void;
}

/** One that has been dealt with keeps its place and its size, and takes no taps. */
export function ListLine({ line, chosen, onChoose }: LineProps) {
  const { title, at, hospital, reasons, item, done } = line;
  const sheet = sheetOf(line);
  return (
    <li>
      <fieldset class="board-line" disabled={done}>
        <Check checked={chosen} onChange={onChoose}>
          <span class="row-title">{title}</span>
          <span class="row-detail">
            {[clockTime(at), item?.author, hospital && hospitalName(hospital)].filter(Boolean).join(" · ")}
          </span>
          {line.kind !== "patient" && (
            <span class="row-detail">{[item && changeWords(item), ...reasons].join(" ")}</span>
          )}
        </Check>
        {done && <Badge tone="ok">Done</Badge>}
        {!done && sheet && (
          <Button label={`Open ${title}`} onClick={() => openSheet(sheet)}>
            Open
          </Button>
        )}
      </fieldset>
    </li>
  );
}
