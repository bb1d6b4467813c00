/**
 * Ignores the second tap of a double tap. A finished card is replaced by the next, so that tap would approve another
 * handoff or transfer another patient.
 */
export function ignoreDoubleTaps(): () => void {
  const guard = (event: MouseEvent) => {
    const button = event.target instanceof Element && event.target.closest(".boards .screen .button");
    if (button && event.detail > 1) event.stopPropagation();
  };
  addEventListener("click", guard, true);
  return () => removeEventListener("click", guard, true);
}
