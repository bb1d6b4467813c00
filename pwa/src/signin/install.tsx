const STEPS = {
  iPhone: [
    "Open the link in Safari, if you are not there already.",
    "Tap Share, then Add to Home Screen.",
    "Open Surgeline from the Home Screen.",
    "Tap “I have a code”, and enter the code.",
  ],
  Android: [
    "Open the link in Chrome, and tap “Sign in on this device”.",
    "In Chrome’s menu, tap Add to Home screen, then Install.",
    "Open Surgeline from the home screen. It is already signed in.",
  ],
};

export type PhoneKind = keyof typeof STEPS;

export const InstallSteps = ({ on }: { on: PhoneKind }) => (
  <ol class="bullets small">
    {STEPS[on].map((step) => (
      <li key={step}>{step}</li>
    ))}
  </ol>
);

/** An iPad calls itself a Mac, but no Mac has a touch screen. */
export const onIOS = (): boolean =>
  /iPhone|iPad/.test(navigator.userAgent) || (/Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1);

/** What this is, unless the app is already installed on it. */
export function uninstalledPhone(): PhoneKind | undefined {
  if (matchMedia("(display-mode: standalone)").matches) return undefined;
  if (onIOS()) return "iPhone";
  return /Android/.test(navigator.userAgent) ? "Android" : undefined;
}
