import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { Button, List } from "../../ui";

interface SectionProps {
  title: string;
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Section({ title, aside, children }: SectionProps) {
  const id = useId();
  return (
    <section class="stack" aria-labelledby={id}>
      <div class="spread">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export const Quiet = ({ children }: { children: ComponentChildren }) => <p class="board-quiet">{children}</p>;

const STEP = 40;

/** A list that may run to hundreds, drawn a step at a time. `cards` lays it out as a grid and not as rows. */
export function LongList<T>(props: { items: T[]; cards?: boolean; children: (item: T) => ComponentChildren }) {
  const [shown, setShown] = useState(STEP);
  const drawn = props.items.slice(0, shown).map(props.children);
  const left = props.items.length - shown;
  return (
    <>
      {props.cards ? <div class="board-cards">{drawn}</div> : <List>{drawn}</List>}
      {left > 0 && <Button onClick={() => setShown(shown + STEP)}>Show more ({left} left)</Button>}
    </>
  );
}
