import { Check, Chips, Field, optionsOf } from "../../ui";
import { Select } from "../parts/select";
import { asStrings, asText, faultIn, UNLISTED } from "./answers";
import type { Question } from "./questions";

interface AnswerProps {
  question: Question;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** One field of a record, with what is wrong with it. */
export function Answer({ question, value, onChange }: AnswerProps) {
  const about = { label: question.label, error: faultIn(question, value) };
  const setText = (text: string) => onChange(text || undefined);
  switch (question.type) {
    case "text":
      return <Field {...about} value={asText(value)} onInput={setText} multiline={question.most > 200} />;
    case "number": {
      const set = (text: string) => (/^\d+$/.test(text) ? onChange(Number(text)) : setText(text));
      return <Field {...about} inputMode="numeric" value={asText(value)} onInput={set} />;
    }
    case "yes": {
      const chosen = typeof value === "boolean" ? String(value) : undefined;
      const options = optionsOf<string>({ true: "Yes", false: "No" });
      return <Chips {...about} options={options} value={chosen} onChange={(answer) => onChange(answer === "true")} />;
    }
    case "choice": {
      const options = question.options();
      const known = options.some((option) => option.value === value);
      if (!known && !about.error && value) options.push({ value: asText(value), label: UNLISTED });
      const none = question.optional ? "None" : undefined;
      // Something unreadable gets a line of its own, so that choosing "None" is a change that clears it.
      if (about.error && value !== undefined) options.unshift({ value: "?", label: "As sent" });
      const shown = about.error && value !== undefined ? "?" : asText(value);
      return <Select {...about} options={options} value={shown} onChange={setText} none={none} />;
    }
    case "patients": {
      const chosen = asStrings(value);
      const options = question.options();
      return (
        <div class="stack tight">
          {chosen.map((id) => (
            <Check key={id} checked onChange={() => onChange(chosen.filter((other) => other !== id))}>
              {options.find((option) => option.value === id)?.label ?? UNLISTED}
            </Check>
          ))}
          <Select
            label="Add a patient"
            error={about.error}
            options={options.filter((option) => !chosen.includes(option.value))}
            value=""
            none="Choose"
            onChange={(id) => onChange([...chosen, id])}
          />
        </div>
      );
    }
  }
}
