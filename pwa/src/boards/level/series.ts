import type { Tone } from "../../ui";
import type { Figures } from "../../wire/state";

/** One line of the trend's chart. */
export interface Series {
  figure: keyof Figures;
  label: string;
  tone: Tone;
  dash: number[];
}
