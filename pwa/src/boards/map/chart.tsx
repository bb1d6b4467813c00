import L from "leaflet";
// As text, so that the styles load with the map and stay out of the crew's shell.
import styles from "leaflet/dist/leaflet.css" with { type: "text" };
import { render } from "preact";
import { placeLabels } from "./labels";
import { Marker } from "./marks";
import { isMinor, type Place } from "./places";

const PIN = 24;
const CLOSEST_FIT = 13;

const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);
document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

/** Urgent places are drawn on top, and minor ones underneath. */
function zIndexOf(places: Place[]): number {
  if (places.every(isMinor)) return 0;
  return places[0]?.urgent ? 2000 : 1000;
}

/** The Leaflet map. Markers are drawn by Preact, so that no one's text is ever read as HTML. */
export class Chart {
  private readonly map: L.Map;
  private readonly watcher = new ResizeObserver(() => this.map.invalidateSize());
  private markers = new Map<string, { marker: L.Marker; element: HTMLElement; places: Place[] }>();
  private tiles?: L.TileLayer;

  constructor(
    element: HTMLElement,
    private readonly onPick: (keys: string[]) => void,
  ) {
    // Leaflet ends an animated zoom on a timer, which fails if the screen has been left by then.
    this.map = L.map(element, { attributionControl: false, zoomAnimation: false, zoomSnap: 0.1, maxZoom: 17 });
    this.map.setView([0, 0], 2).on("moveend", () => this.arrange());
    L.control.scale({ maxWidth: 140 }).addTo(this.map);
    this.watcher.observe(element);
  }

  show(places: Place[]): void {
    const old = this.markers;
    const first = this.markers.size === 0;
    this.markers = new Map();
    for (const place of places) {
      if (!place.at) continue;
      const spot = `${place.at.lat} ${place.at.lon}`;
      const entry = this.markers.get(spot) ?? { ...(old.get(spot) ?? this.add(spot, place.at)), places: [] };
      this.markers.set(spot, { ...entry, places: [...entry.places, place] });
    }
    for (const [spot, { marker }] of old) if (!this.markers.has(spot)) marker.remove();
    for (const { marker, element, places } of this.markers.values()) {
      marker.setZIndexOffset(zIndexOf(places));
      render(<Marker places={places} />, element);
    }
    if (first) this.fit();
    this.arrange();
  }

  fit(): void {
    const points = [...this.markers.values()].map(({ marker }) => marker.getLatLng());
    const padding = this.map.getSize().multiplyBy(0.05);
    if (points.length) this.map.fitBounds(L.latLngBounds(points), { padding, maxZoom: CLOSEST_FIT, animate: false });
  }

  centre({ at }: Place): void {
    if (at) this.map.setView([at.lat, at.lon], Math.max(this.map.getZoom(), CLOSEST_FIT), { animate: false });
  }

  /** Tile services tell their customers apart by the page's origin, so that much is sent. */
  setTiles(address: string): void {
    this.tiles?.remove();
    this.tiles = address ? L.tileLayer(address, { referrerPolicy: "strict-origin" }).addTo(this.map) : undefined;
  }

  remove(): void {
    this.watcher.disconnect();
    this.map.remove();
  }

  private add(spot: string, { lat, lon }: { lat: number; lon: number }) {
    const element = document.createElement("div");
    const icon = L.divIcon({ html: element, className: "map-marker", iconSize: [PIN, PIN] });
    // The list beside the map is the keyboard's way to the same places.
    const marker = L.marker([lat, lon], { icon, keyboard: false, riseOnHover: true, riseOffset: 5000 });
    marker.on("click", () => this.onPick(this.markers.get(spot)?.places.map(({ key }) => key) ?? []));
    return { marker: marker.addTo(this.map), element };
  }

  private arrange(): void {
    const elements = [...this.markers.values()].map(({ element }) => element);
    placeLabels(this.map.getContainer(), elements);
  }
}
