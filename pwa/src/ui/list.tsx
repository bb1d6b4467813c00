import { ChevronRight, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { useOneAtATime } from "./button";
import { Icon } from "./icon";
import type { Parent } from "./surfaces";

export const List = ({ children }: Parent) => <ul class="list">{children}</ul>;

interface RowProps {
  title: ComponentChildren;
  detail?: ComponentChildren;
  aside?: ComponentChildren;
  icon?: LucideIcon;
  href?: string;
  onClick?: () => unknown;
}

/** One line of a List. With `href` or `onClick`, the whole of it is the target. It is redrawn only when it changes. */
export function Row(props: RowProps) {
  const { title, detail, aside, icon, href, onClick } = props;
  return useMemo(
    () => (
      <li>
        <Line {...props} />
      </li>
    ),
    [title, detail, aside, icon, href, onClick],
  );
}

function Line({ title, detail, aside, icon, href, onClick }: RowProps) {
  const act = useOneAtATime(onClick);
  const content = (
    <>
      {icon && <Icon of={icon} size={22} />}
      <span class="grow">
        <span class="row-title">{title}</span>
        {detail && <span class="row-detail">{detail}</span>}
      </span>
      {aside}
      {(href || onClick) && <Icon of={ChevronRight} size={18} />}
    </>
  );
  if (href)
    return (
      <a class="row" href={href}>
        {content}
      </a>
    );
  if (!onClick) return <div class="row">{content}</div>;
  return (
    <button type="button" class="row" onClick={act}>
      {content}
    </button>
  );
}
