import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { Icon } from "./icon";

interface ButtonProps {
  children?: ComponentChildren;
  kind?: "primary" | "plain" | "quiet" | "danger";
  large?: boolean;
  icon?: LucideIcon;
  /** The accessible name, where the text alone does not say enough or there is none. */
  label?: string;
  href?: string;
  submit?: boolean;
  disabled?: boolean;
  onClick?: () => unknown;
}

/** Ignores taps while the last one is still at work, so that nothing is saved twice. */
export function useOneAtATime(action: (() => unknown) | undefined): () => Promise<void> {
  const busy = useRef(false);
  return async () => {
    if (busy.current) return;
    busy.current = true;
    try {
      await action?.();
    } finally {
      busy.current = false;
    }
  };
}

export function Button({ children, kind = "plain", large, icon, label, href, ...rest }: ButtonProps) {
  const act = useOneAtATime(rest.onClick);
  const look = { class: `button ${kind}${large ? " large" : ""}${children ? "" : " icon-only"}`, "aria-label": label };
  const content = [icon && <Icon key="icon" of={icon} size={large || !children ? 24 : 18} />, children];
  if (href)
    return (
      <a {...look} href={href}>
        {content}
      </a>
    );
  // A large button becomes the next step once tapped, so the second half of a double tap must not reach it.
  const onClick = (event: MouseEvent) => (large && event.detail > 1 ? undefined : act());
  return (
    <button {...look} type={rest.submit ? "submit" : "button"} disabled={rest.disabled} onClick={onClick}>
      {content}
    </button>
  );
}
