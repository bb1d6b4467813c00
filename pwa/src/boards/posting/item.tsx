import type { ComponentChildren } from "preact";
import "./item.css";

interface ItemProps {
  title: ComponentChildren;
  badge?: ComponentChildren;
  detail?: ComponentChildren;
  /** Its buttons. */
  children?: ComponentChildren;
}

/** A line of a List with buttons, which drop under its text where the two do not fit side by side. */
export function Item({ title, badge, detail, children }: ItemProps) {
  return (
    <li class="row post-item">
      <div class="post-item-text">
        <div class="board-marks">
          <span class="row-title">{title}</span> {badge}
        </div>
        {detail && <span class="row-detail">{detail}</span>}
      </div>
      <div class="cluster">{children}</div>
    </li>
  );
}
