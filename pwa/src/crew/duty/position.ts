import { useEffect } from "preact/hooks";
import { type Entry, save, saveAll } from "../../session/save";
import { live, savedRecords } from "../../session/state";
import { storeText, textOf } from "../../session/texts";
import { clock } from "../../session/time";
import { showToast } from "../../ui";

const CHOICE = "position";
const POLL_MS = 30_000;
const REPEAT_MS = 10 * 60_000;

/** The unit whose position this person chose to share. The choice ends with the sign-on. */
export const sharedUnit = (): string | undefined => textOf<string>(CHOICE);

/** If this cannot be stored, the choice still holds until the app closes. */
export const chooseShared = (unit: string | undefined): Promise<void> => storeText(CHOICE, unit).catch(() => {});

function lastSaved(unit: string) {
  const saved = savedRecords.value.flatMap(({ record, waiting }) =>
    record.kind === "unit.located" && record.data.unit === unit ? [{ ...record.data, at: record.at, waiting }] : [],
  );
  return saved.at(-1);
}

/** Stops at once, and gives the record that withdraws the last position, if there may be one. */
export function stopSharing(unit: string): Entry[] {
  const shared = sharedUnit() === unit || lastSaved(unit)?.lat !== undefined;
  void chooseShared(undefined);
  return shared ? [{ kind: "unit.located", data: { unit } }] : [];
}

/** An exact position could give away a patient's address, so it never leaves the phone. */
const coarse = (degrees: number): number => Math.round(degrees * 100) / 100;

function savePosition(unit: string, { latitude, longitude }: GeolocationCoordinates): void {
  const lat = coarse(latitude);
  const lon = coarse(longitude);
  const last = lastSaved(unit);
  const known = last?.lat === lat && last.lon === lon && clock.now() - Date.parse(last.at) < REPEAT_MS;
  const queued = last?.waiting && last.lat !== undefined;
  if (sharedUnit() === unit && live.value && !known && !queued) void save("unit.located", { unit, lat, lon });
}

function giveUpIfRefused(unit: string, error: GeolocationPositionError): void {
  if (error.code !== error.PERMISSION_DENIED || sharedUnit() !== unit) return;
  const withdrawal = stopSharing(unit);
  if (lastSaved(unit)?.lat !== undefined) void saveAll(withdrawal);
  showToast({ text: "Position is not shared. Allow location for Surgeline in the phone's settings.", failed: true });
}

/** Looks for the phone's position only while it is chosen, signed on and live, so that none piles up offline. */
export function usePositionSharing(unit: string | undefined): void {
  const chosen = sharedUnit();
  const online = live.value;
  useEffect(() => {
    if (chosen && chosen !== unit) void chooseShared(undefined);
    if (!unit || chosen !== unit || !online) return;
    const look = () =>
      navigator.geolocation.getCurrentPosition(
        ({ coords }) => savePosition(unit, coords),
        (error) => giveUpIfRefused(unit, error),
        { timeout: POLL_MS },
      );
    const timer = setInterval(look, POLL_MS);
    look();
    return () => clearInterval(timer);
  }, [unit, chosen, online]);
}
