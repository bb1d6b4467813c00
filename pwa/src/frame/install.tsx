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

/** What this is, unless the app is already installed on it. An iPad calls itself a Mac, but no Mac has a touch screen. */
export function uninstalledPhone(): PhoneKind | undefined {
  if (matchMedia("(display-mode: standalone)").matches) return undefined;
  const { userAgent, maxTouchPoints } = navigator;
  if (/iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1)) return "iPhone";
  return /Android/.test(userAgent) ? "Android" : undefined;
}
