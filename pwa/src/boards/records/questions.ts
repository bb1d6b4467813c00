import { INPUTS, type Input, type InputName } from "../../display/inputs";
import { type CorrectionField, correctionFields } from "../../display/kinds";

/** `path` leads into the record's data: ["checks", "same_zone"]. */
export type Question = Input & { path: string[]; optional: boolean };

function questionFor(field: CorrectionField): Question {
  const marked = typeof field === "string" ? field : field.name;
  const name = marked.replace("?", "");
  const input = typeof field === "string" ? INPUTS[name as InputName] : field;
  return { ...input, path: name.split("."), optional: marked !== name };
}

export const correctable = (kind: string): boolean => correctionFields(kind) !== undefined;

export const questionsOf = (kind: string): Question[] => correctionFields(kind)?.map(questionFor) ?? [];
