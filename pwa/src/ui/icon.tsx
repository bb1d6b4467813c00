import type { LucideIcon } from "lucide-preact";
import { useMemo } from "preact/hooks";

/** A picture beside words. Drawing one costs more than the words do, so it is not redrawn with its parent. */
export const Icon = ({ of: Drawing, size }: { of: LucideIcon; size: number }) =>
  useMemo(() => <Drawing size={size} aria-hidden />, [Drawing, size]);
