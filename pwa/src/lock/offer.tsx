import { Lock } from "lucide-preact";
import { href, route } from "../session/route";
import { shown } from "../session/state";
import { storeText, textOf } from "../session/texts";
import { inDrill } from "../signin/about";
import { Button, Notice } from "../ui";
import { leftOpen } from "./idle";
import { pin } from "./pin";

/** Like every kept text it lasts 72 hours, and then the offer may come back. */
const DECLINED = "pin declined";

/** Offers a PIN on the home screen, once a device that can show patients has been left open without one. */
export function PinOffer() {
  if (!leftOpen.value || pin.value || inDrill.value || !isSecureContext) return null;
  if (route.value.length > 0 || textOf(DECLINED) || !shown.value?.patients.some((each) => each.form_rev)) return null;
  return (
    <div class="alerts">
      <Notice tone="neutral" icon={Lock} title="Hide patient details when you step away">
        <div class="pair">
          <Button href={href("lock")}>Set a PIN</Button>
          <Button onClick={() => storeText(DECLINED, true).catch(() => {})}>Not now</Button>
        </div>
      </Notice>
    </div>
  );
}
