import { ChevronDown } from "lucide-preact";
import { useId } from "preact/hooks";
import type { Option } from "../../ui";

interface SelectProps {
  label: string;
  options: Option<string>[];
  value: string;
  onChange: (value: string) => void;
  /** What choosing nothing means. Without it, a choice is required. */
  none?: string;
  error?: string;
}

/** For a choice among more things than chips can hold. */
export function Select({ label, options, value, onChange, none, error }: SelectProps) {
  const id = useId();
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      <div class="board-select">
        <select
          id={id}
          class="input"
          value={value}
          required={!none}
          aria-invalid={error !== undefined}
          aria-describedby={error && `${id}-error`}
          onChange={(event) => onChange(event.currentTarget.value)}
        >
          <option value="">{none ?? "Choose"}</option>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown size={18} aria-hidden />
      </div>
      {error && (
        <p id={`${id}-error`} class="field-error">
          {error}
        </p>
      )}
    </div>
  );
}
