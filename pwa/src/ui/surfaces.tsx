import {
  ArrowLeft,
  ChevronRight,
  CircleCheck,
  Info,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button, useOneAtATime } from "./button";

export type Tone = "neutral" | "info" | "ok" | "warn" | "high" | "danger" | "extreme";

interface Parent {
  children?: ComponentChildren;
}

interface ScreenProps extends Parent {
  title: string;
  /** Where the back arrow leads. */
  back?: string;
  subtitle?: ComponentChildren;
  /** Beside the title. */
  aside?: ComponentChildren;
  /** Stays under the thumb while the rest scrolls. */
  dock?: ComponentChildren;
  wide?: boolean;
}

export function Screen({ title, subtitle, back, aside, dock, wide, children }: ScreenProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div class={wide ? "screen wide" : "screen"}>
      <div class="screen-head">
        {back && <Button href={back} icon={ArrowLeft} label="Back" />}
        <div class="grow">
          <h1 tabIndex={-1} ref={heading}>
            {title}
          </h1>
          {subtitle}
        </div>
        {aside}
      </div>
      {children}
      {dock && <div class="dock">{dock}</div>}
    </div>
  );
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

export function Badge({ tone = "neutral", icon: Icon, children }: Parent & { tone?: Tone; icon?: LucideIcon }) {
  return (
    <span class={`badge tone-${tone}`}>
      {Icon && <Icon size={14} aria-hidden />}
      {children}
    </span>
  );
}

export function Notice({
  tone = "info",
  title,
  icon,
  children,
}: Parent & { tone?: Tone; title?: string; icon?: LucideIcon }) {
  const Icon = icon ?? (tone === "ok" ? CircleCheck : tone === "info" || tone === "neutral" ? Info : TriangleAlert);
  return (
    <div class={`notice tone-${tone}`} role={tone === "danger" ? "alert" : undefined}>
      <Icon size={20} aria-hidden />
      <div class="notice-body">
        {title && <strong class="notice-title">{title}</strong>}
        {children}
      </div>
    </div>
  );
}

export function Empty({ icon: Icon, title, children }: Parent & { icon: LucideIcon; title: string }) {
  return (
    <div class="empty">
      <Icon size={28} aria-hidden />
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ children = "Loading" }: Parent) {
  return (
    <div class="empty" role="status">
      <LoaderCircle class="spinner" size={28} aria-hidden />
      {children}
    </div>
  );
}

export function Failure({ message, retry }: { message: string; retry?: () => unknown }) {
  return (
    <Empty icon={TriangleAlert} title="That did not load">
      <p role="alert">{message}</p>
      {retry && <Button onClick={retry}>Try again</Button>}
    </Empty>
  );
}
