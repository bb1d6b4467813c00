import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { useOneAtATime } from "./button";

interface FieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  hint?: string;
  error?: string;
  type?: "text" | "password" | "search" | "date";
  /** Brings up a number pad. */
  inputMode?: "numeric" | "decimal";
  multiline?: boolean;
  required?: boolean;
  maxLength?: number;
  pattern?: string;
  autocomplete?: string;
}

export function Field({ label, hint, error, multiline, onInput, type = "text", ...rest }: FieldProps) {
  const id = useId();
  const note = error ?? hint;
  const control = {
    id,
    class: rest.value ? "input" : "input blank",
    // The browser must not remember patient text, or send it away to be spell-checked.
    autocomplete: "off",
    spellcheck: false,
    "aria-invalid": error !== undefined,
    "aria-describedby": note && `${id}-note`,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
    ...rest,
  };
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      {multiline ? <textarea {...control} rows={2} /> : <input {...control} type={type as "text"} />}
      {note && (
        <p id={`${id}-note`} class={error ? "field-error" : "muted small"}>
          {note}
        </p>
      )}
    </div>
  );
}

export const ReasonField = (props: Pick<FieldProps, "value" | "onInput" | "hint">) => (
  <Field label="Reason" {...props} required pattern=".*\S.*" maxLength={500} />
);

export interface Option<T> {
  value: T;
  label: string;
}

/** Options from a table of words, in the table's order. */
export const optionsOf = <T extends string>(words: Record<T, string>): Option<T>[] =>
  (Object.keys(words) as T[]).map((value) => ({ value, label: words[value] }));

interface ChipsProps<T> {
  label: string;
  options: Option<T>[];
  value: T | undefined;
  onChange: (value: T) => unknown;
  error?: string;
}

export function Chips<T extends string | number>({ label, options, value, onChange, error }: ChipsProps<T>) {
  return (
    <fieldset>
      <legend class="field-label">{label}</legend>
      <div class="chips">
        {options.map((option) => (
          <button
            key={option.value}
            type="button"
            class="button chip"
            aria-pressed={option.value === value}
            onClick={() => onChange(option.value)}
          >
            {option.label}
          </button>
        ))}
      </div>
      {error && <p class="field-error">{error}</p>}
    </fieldset>
  );
}

export function Check(props: { children: ComponentChildren; checked: boolean; onChange: (checked: boolean) => void }) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}

export function Form({ children, onSubmit }: { children: ComponentChildren; onSubmit: () => unknown }) {
  const submit = useOneAtATime(onSubmit);
  const handle = (event: Event) => {
    event.preventDefault();
    void submit();
  };
  return (
    <form class="stack" onSubmit={handle}>
      {children}
    </form>
  );
}
