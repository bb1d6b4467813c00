import { CircleCheck, Info, type LucideIcon, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Icon } from "./icon";

export type Tone = "neutral" | "info" | "ok" | "warn" | "high" | "danger" | "extreme";

export interface Parent {
  children?: ComponentChildren;
}

export function Card({
  title,
  aside,
  tone,
  children,
}: Parent & { title?: string; aside?: ComponentChildren; tone?: Tone }) {
  return (
    <section class={tone ? `card accented tone-${tone}` : "card"}>
      {title && (
        <div class="spread">
          <h2 class="grow">{title}</h2>
          {aside}
        </div>
      )}
      {children}
    </section>
  );
}

export function Badge({ tone = "neutral", icon, children }: Parent & { tone?: Tone; icon?: LucideIcon }) {
  return (
    <span class={`badge tone-${tone}`}>
      {icon && <Icon of={icon} size={14} />}
      {children}
    </span>
  );
}

const TONE_ICONS: Partial<Record<Tone, LucideIcon>> = { ok: CircleCheck, info: Info, neutral: Info };

export function Notice({
  tone = "info",
  title,
  icon,
  children,
}: Parent & { tone?: Tone; title?: string; icon?: LucideIcon }) {
  const sign = icon ?? TONE_ICONS[tone] ?? TriangleAlert;
  return (
    <div class={`notice tone-${tone}`} role={tone === "danger" ? "alert" : undefined}>
      <Icon of={sign} size={20} />
      <div class="notice-body">
        {title && <strong class="notice-title">{title}</strong>}
        {children}
      </div>
    </div>
  );
}
