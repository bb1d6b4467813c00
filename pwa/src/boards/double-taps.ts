/**
 * A card leaves once it is dealt with and the next slides into its place, so the second half of a double tap would
 * approve another handoff or transfer another patient.
 */
export function ignoreDoubleTaps(): () => void {
  const guard = (event: MouseEvent) => {
    const button = event.target instanceof Element && event.target.closest(".boards .screen .button");
    if (button && event.detail > 1) event.stopPropagation();
  };
  addEventListener("click", guard, true);
  return () => removeEventListener("click", guard, true);
}
