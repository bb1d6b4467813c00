import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../sync/http";
import { Button, Form, Notice, Sheet, showToast } from "../../ui";
import { closeSheet } from "./sheets";

/** Each action gives the words of its toast. */
type Action = () => Promise<string>;

interface Props {
  title: string;
  children: ComponentChildren;
  submit: [label: string, Action];
  remove?: [label: string, Action] | false;
}

/** A form that stays open, with the server's reason, until its request succeeds. */
export function RequestSheet({ title, children, submit, remove }: Props) {
  const [error, setError] = useState<string>();
  const run = (action: Action) => () =>
    action().then(
      (text) => {
        showToast({ text });
        closeSheet();
      },
      (failure) => setError(messageOf(failure)),
    );
  return (
    <Sheet title={title} onClose={closeSheet}>
      <Form onSubmit={run(submit[1])}>
        {children}
        {error && <Notice tone="danger">{error}</Notice>}
        <Button kind="primary" submit>
          {submit[0]}
        </Button>
        {remove && (
          <Button kind="danger" onClick={run(remove[1])}>
            {remove[0]}
          </Button>
        )}
      </Form>
    </Sheet>
  );
}

/** A form's values, a way to change some, and the props of a text field for one. */
export function useDraft<T extends object>(initial: T) {
  const [draft, setDraft] = useState(initial);
  const change = (part: Partial<T>) => setDraft((was) => ({ ...was, ...part }));
  const text = (key: keyof T) => ({
    value: String(draft[key] ?? ""),
    onInput: (value: string) => setDraft((was) => ({ ...was, [key]: value })),
  });
  return { draft, change, text };
}
