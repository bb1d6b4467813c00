import type { LucideIcon } from "lucide-preact";
import { useMemo } from "preact/hooks";

/** A decorative icon. It is not redrawn with its parent, since icons are slow to draw. */
export const Icon = ({ of: Drawing, size }: { of: LucideIcon; size: number }) =>
  useMemo(() => <Drawing size={size} aria-hidden />, [Drawing, size]);
