import { useLayoutEffect, useRef } from "preact/hooks";
import SignaturePad from "signature_pad";
import { Button } from "../ui";

/** Drawn at one pixel per point, which keeps the image far below the limit on a record. */
export function Signature({ onChange }: { onChange: (png: string | undefined) => void }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const pad = useRef<SignaturePad>();
  useLayoutEffect(() => {
    if (!canvas.current) return;
    canvas.current.width = canvas.current.clientWidth;
    canvas.current.height = canvas.current.clientHeight;
    const drawing = new SignaturePad(canvas.current, { backgroundColor: "#fff" });
    drawing.addEventListener("endStroke", () => onChange(drawing.toDataURL()));
    pad.current = drawing;
    return () => drawing.off();
  }, []);
  const clear = () => {
    pad.current?.clear();
    onChange(undefined);
  };
  return (
    <div class="field">
      <div class="spread">
        <span class="field-label">Signature (optional)</span>
        <Button kind="quiet" onClick={clear}>
          Erase
        </Button>
      </div>
      <canvas class="signature" ref={canvas} role="img" aria-label="Signature box" />
    </div>
  );
}
