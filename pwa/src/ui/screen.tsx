import { ArrowLeft } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button";
import type { Parent } from "./surfaces";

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
