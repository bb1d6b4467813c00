interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** From a pin's centre to its label. */
const GAP = 14;

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const inside = (a: Box, b: Box): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

/** Right, left, below and above a pin, then its corners. */
function spotsAround(x: number, y: number, { width, height }: Box): Box[] {
  const [left, centre, right] = [x - GAP - width, x - width / 2, x + GAP];
  const [above, level, below] = [y - GAP - height, y - height / 2, y + GAP];
  // biome-ignore format: one pair to a spot
  const spots = [[right, level], [left, level], [centre, below], [centre, above], [right, y], [right, y - height], [left, y], [left, y - height]] as const;
  return spots.map(([x, y]) => ({ x, y, width, height }));
}

/** Puts each label where it covers nothing, the first markers first. One with no room shows only on hover. */
export function placeLabels(map: HTMLElement, markers: HTMLElement[]): void {
  const frame = map.getBoundingClientRect();
  const measured = markers.flatMap((marker) => {
    const label = marker.querySelector<HTMLElement>(".map-label");
    return label ? [{ label, pin: marker.getBoundingClientRect(), size: label.getBoundingClientRect() }] : [];
  });
  const controls = [...map.querySelectorAll(".leaflet-control")].map((control) => control.getBoundingClientRect());
  const taken: Box[] = [...controls, ...measured.map(({ pin }) => pin)];
  for (const { label, pin, size } of measured) {
    const spots = spotsAround(pin.x + pin.width / 2, pin.y + pin.height / 2, size);
    const free = spots.find((spot) => inside(spot, frame) && !taken.some((box) => overlap(box, spot)));
    const spot = free ?? spots.find((each) => inside(each, frame)) ?? spots[0] ?? pin;
    label.style.translate = `${Math.round(spot.x - pin.x)}px ${Math.round(spot.y - pin.y)}px`;
    label.classList.toggle("map-crowded", !free);
    if (free) taken.push(free);
  }
}
