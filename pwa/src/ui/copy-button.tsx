import { Check, Copy } from "lucide-preact";
import { useState } from "preact/hooks";
import { Button } from "./button";
import { showToast } from "./toast";

/** Plain HTTP has no clipboard. The button itself says that it worked, since a sheet would cover a toast. */
export function CopyButton({ what, text }: { what: string; text: string }) {
  const [copied, setCopied] = useState(false);
  if (!navigator.clipboard) return null;
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => showToast({ text: `The browser would not copy the ${what}. Select it by hand.`, failed: true }),
    );
  return (
    <Button icon={copied ? Check : Copy} onClick={copy}>
      {copied ? "Copied" : "Copy"} the {what}
    </Button>
  );
}
