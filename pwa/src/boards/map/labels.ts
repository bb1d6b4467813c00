interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** From a pin's edge to its label, in pixels. A line joins one that has had to move away. */
const DISTANCES = [3, 14, 28, 46, 68];
/** In sixteenths of a turn from the right: the sides first, then the corners, then between them. */
const BEARINGS = [0, 8, 4, 12, 2, 6, 10, 14, 1, 7, 9, 15, 3, 5, 11, 13].map((step) => (step * Math.PI) / 8);
const SPOTS = DISTANCES.flatMap((reach) => BEARINGS.map((bearing) => ({ reach, bearing })));
const BESIDE = SPOTS.slice(0, 4);

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const inside = (a: Box, b: Box): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

/** The label's box when its edge touches the end of the line. */
function boxAt(pin: Box, { width, height }: Box, { reach, bearing }: (typeof SPOTS)[number]): Box {
  const across = Math.cos(bearing);
  const down = Math.sin(bearing);
  const longer = Math.max(Math.abs(across), Math.abs(down));
  const x = pin.x + pin.width / 2 + across * reach + ((across / longer - 1) * width) / 2;
  const y = pin.y + pin.height / 2 + down * reach + ((down / longer - 1) * height) / 2;
  return { x, y, width, height };
}

function measure(marker: HTMLElement) {
  const label = marker.querySelector<HTMLElement>(".map-label");
  const pin = marker.querySelector(".map-pin");
  if (!label || !pin) return [];
  const origin = marker.getBoundingClientRect();
  const size = label.getBoundingClientRect();
  return [{ marker, label, origin, size, pin: pin.getBoundingClientRect(), minor: label.matches(".map-minor") }];
}

/**
 * Puts each label where it covers no other, the first markers first. A minor place gives way to the rest, and gets a
 * label only where there is room beside it. A label with no room shows on hover.
 */
export function placeLabels(map: HTMLElement, markers: HTMLElement[]): void {
  const frame = map.getBoundingClientRect();
  const measured = markers.flatMap(measure);
  const controls = [...map.querySelectorAll(".leaflet-control")].map((control) => control.getBoundingClientRect());
  const taken: Box[] = [...controls, ...measured.filter(({ minor }) => !minor).map(({ pin }) => pin)];
  const dots = measured.filter(({ minor }) => minor).map(({ pin }) => pin);
  for (const { marker, label, origin, size, pin, minor } of measured) {
    const allowed = minor ? BESIDE : SPOTS;
    const spots = overlap(pin, frame) ? allowed : [];
    const boxes = spots
      .map(({ reach, bearing }) => ({ reach: reach + pin.width / 2, bearing }))
      .map((spot) => ({ ...spot, ...boxAt(pin, size, spot) }))
      .filter((box) => inside(box, frame));
    const obstacles = minor ? [...taken, ...dots] : taken;
    const free = boxes.find((box) => !obstacles.some((other) => overlap(box, other)));
    const { x, y } = free ?? boxes[0] ?? pin;
    label.style.translate = `${Math.round(x - origin.x)}px ${Math.round(y - origin.y)}px`;
    label.classList.toggle("map-crowded", !free);
    marker.style.setProperty("--reach", `${free?.reach ?? 0}px`);
    marker.style.setProperty("--bearing", `${free?.bearing ?? 0}rad`);
    if (free) taken.push(free);
  }
}
