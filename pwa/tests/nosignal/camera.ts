import { expect, type Phone } from "../harness";

declare global {
  interface Window {
    testCamera: { picture?: ImageBitmap; streams: MediaStream[] };
  }
}

/** Gives the page a 720p camera that sees what `holdUp` shows it: tilted, out of focus and dim, on a grey wall. */
export function fitCamera(phone: Phone): Promise<void> {
  return phone.page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1280, height: 720 });
    const lens = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    const camera: Window["testCamera"] = { streams: [] };
    window.testCamera = camera;
    let drawn: ImageBitmap | undefined;
    const draw = () => {
      lens.filter = "none";
      lens.fillStyle = "#777";
      lens.fillRect(-900, -900, 1800, 1800);
      lens.filter = "blur(1px) contrast(0.7)";
      drawn = camera.picture;
      if (drawn) lens.drawImage(drawn, -220, -220, 440, 440);
    };
    lens.translate(640, 360);
    lens.rotate(0.15);
    // A canvas sends a frame only when it is drawn on, and blurring is slow, so an unchanged picture gets one pixel.
    setInterval(() => {
      if (!camera.streams.some((stream) => stream.active)) return;
      if (drawn !== camera.picture) draw();
      else lens.putImageData(lens.getImageData(0, 0, 1, 1), 0, 0);
    }, 200);
    navigator.mediaDevices.getUserMedia = async () => {
      const stream = canvas.captureStream();
      camera.picture = undefined;
      draw();
      camera.streams.push(stream);
      return stream;
    };
  });
}

export const cameraIsOn = (phone: Phone): Promise<boolean> =>
  phone.page.evaluate(() => window.testCamera.streams.some((stream) => stream.active));

export async function holdUp(png: Buffer, reader: Phone): Promise<void> {
  await expect.poll(() => cameraIsOn(reader)).toBe(true);
  await reader.page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    window.testCamera.picture = await createImageBitmap(new Blob([bytes]));
  }, png.toString("base64"));
}

export const qrOn = (phone: Phone) => phone.page.getByRole("img", { name: "QR code" });

/** A screenshot of each frame of the code on this phone. */
export async function photograph(phone: Phone): Promise<Buffer[]> {
  const part = phone.page.getByText(/^Part \d+ of \d+$/);
  await expect(qrOn(phone)).toBeVisible();
  if (!(await part.isVisible())) return [await qrOn(phone).screenshot()];
  await phone.tap("Pause");
  const total = Number((await part.innerText()).split(" ").at(-1));
  const pictures: Buffer[] = [];
  while (pictures.length < total) {
    await phone.tap("Next part");
    pictures.push(await qrOn(phone).screenshot());
  }
  await phone.tap("Play");
  return pictures;
}

/** Holds up each picture until the reader says that it has read it. The last one's outcome is the caller's to check. */
export async function scan(pictures: Buffer[], reader: Phone): Promise<void> {
  for (const [read, picture] of pictures.entries()) {
    if (read > 0) await expect(reader.page.getByText(`Read ${read} of ${pictures.length} parts`)).toBeVisible();
    await holdUp(picture, reader);
  }
}
