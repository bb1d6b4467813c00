import type { LabelledLine } from "../../patient/summary";

// US Letter at 150 dots an inch.
const WIDTH = 1275;
const HEIGHT = 1650;
const MARGIN = 90;
const VALUE_LEFT = 400;

type Context = CanvasRenderingContext2D;

/** Breaks between words where it can, and anywhere in a run too long for a line. */
function wrap(pen: Context, text: string, width: number): string[] {
  const fits = (line: string) => pen.measureText(line).width <= width;
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""];
    for (const piece of paragraph.split(/(?<= )/).flatMap((word) => (fits(word) ? [word] : [...word]))) {
      const line = lines.pop() ?? "";
      lines.push(...(fits(line + piece) ? [line + piece] : [line, piece]));
    }
    return lines;
  });
}

/** Draws the lines at one type size, and gives how far down they reached. */
function draw(pen: Context, heading: string, lines: LabelledLine[], size: number): number {
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = "#000";
  pen.font = "bold 40px sans-serif";
  pen.fillText(heading, MARGIN, MARGIN + 30, WIDTH - 2 * MARGIN);
  pen.font = `${size}px sans-serif`;
  let top = MARGIN + 70;
  for (const [label, value] of lines) {
    pen.fillStyle = "#bbb";
    pen.fillRect(MARGIN, top, WIDTH - 2 * MARGIN, 1);
    pen.fillStyle = "#000";
    pen.fillText(label, MARGIN, top + size * 1.35, VALUE_LEFT - MARGIN - 20);
    for (const line of wrap(pen, value, WIDTH - MARGIN - VALUE_LEFT)) {
      top += size * 1.35;
      pen.fillText(line, VALUE_LEFT, top);
    }
    top += size * 0.6;
  }
  return top;
}

/** The sheet as a one-page PNG, which any phone can share with no signal, in any script that it can show. */
export function pictureOf(heading: string, lines: LabelledLine[]): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext("2d");
  let size = 26;
  while (pen && draw(pen, heading, lines, size) > HEIGHT - MARGIN && size > 6) size -= 1;
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (pen && blob ? resolve(blob) : reject(new Error("This device could not draw the sheet."))));
  });
}
