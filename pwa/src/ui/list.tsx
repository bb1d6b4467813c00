import { ChevronRight, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useOneAtATime } from "./button";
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

/** One line of a List. With `href` or `onClick`, the whole of it is the target. */
export function Row({ title, detail, aside, icon: Icon, href, onClick }: RowProps) {
  const act = useOneAtATime(onClick);
  const content = (
    <>
      {Icon && <Icon size={22} aria-hidden />}
      <span class="grow">
        <span class="row-title">{title}</span>
        {detail && <span class="row-detail">{detail}</span>}
      </span>
      {aside}
      {(href || onClick) && <ChevronRight size={18} aria-hidden />}
    </>
  );
  if (href)
    return (
      <li>
        <a class="row" href={href}>
          {content}
        </a>
      </li>
    );
  return (
    <li>
      {onClick ? (
        <button type="button" class="row" onClick={act}>
          {content}
        </button>
      ) : (
        <div class="row">{content}</div>
      )}
    </li>
  );
}
