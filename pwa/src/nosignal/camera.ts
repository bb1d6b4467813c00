import decodeQR from "qr/decode.js";

const LOOK_MS = 100;
const WANTED = { video: { facingMode: "environment", width: { ideal: 1280 }, height: { ideal: 720 } } };

const BUSY = "The camera stopped, or another app is using it.";
const MISSING = "This device has no camera that the app can use.";
const FAULTS: Record<string, string> = {
  NotAllowedError: "The camera is blocked for this app. You can allow it in the browser's settings for this site.",
  NotFoundError: MISSING,
  // The app sets no required constraint, so this error is WebKit saying that there is no camera.
  OverconstrainedError: MISSING,
  NotSupportedError: MISSING,
};

/** Reads the central square, which is what the viewfinder shows. */
function readPicture(video: HTMLVideoElement, canvas: CanvasRenderingContext2D): string | undefined {
  const { videoWidth: width, videoHeight: height } = video;
  if (video.readyState < video.HAVE_CURRENT_DATA || !width) return undefined;
  const side = Math.min(width, height);
  Object.assign(canvas.canvas, { width: side, height: side });
  canvas.drawImage(video, (side - width) >> 1, (side - height) >> 1);
  try {
    return decodeQR(canvas.getImageData(0, 0, side, side));
  } catch {
    // The decoder throws for every picture with no readable code in it.
    return undefined;
  }
}

interface Watcher {
  onText: (text: string) => Promise<void>;
  onFault: (why: string) => void;
}

/** Plays the rear camera in `video` and reports each QR code that it sees, until `signal` aborts. */
export async function watchCamera(video: HTMLVideoElement, signal: AbortSignal, { onText, onFault }: Watcher) {
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas || !navigator.mediaDevices) return onFault(MISSING);
  const stream = await navigator.mediaDevices.getUserMedia(WANTED).catch((error: Error) => error);
  if (stream instanceof Error) return onFault(FAULTS[stream.name] ?? BUSY);
  video.srcObject = stream;
  try {
    while (!signal.aborted && stream.active) {
      const text = readPicture(video, canvas);
      if (text) await onText(text);
      await new Promise((resume) => setTimeout(resume, LOOK_MS));
    }
    if (!signal.aborted) onFault(BUSY);
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
}
