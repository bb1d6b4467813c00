import { Field } from "../ui";

export function OfficerField(props: { value: string; onInput: (name: string) => void }) {
  return (
    <Field label="Officer who approved by radio" maxLength={64} hint="They will be asked to confirm." {...props} />
  );
}
