import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { api } from "../../app/session";
import { Failure, Loading, useLoad } from "../../ui";
import type { Device, Person } from "../../wire/admin";

const changes = signal(0);

/** Has every admin screen and sheet ask the server again. */
export function refetch(): void {
  changes.value++;
}

export async function administer<T>(path: string, body: object): Promise<T> {
  const reply = await api<T>(path, body);
  refetch();
  return reply;
}

/** What an admin route gives, asked for again after each change made here, and whenever `key` changes. */
export const useFetched = <T,>(path: string, key: unknown = "") =>
  useLoad(() => api<T>(path), `${changes.value} ${key}`);

export const usePeople = () => useFetched<{ accounts: Person[] }>("/accounts");

const WATCH_MS = 3000;

/** Signing in writes no record, so a screen that waits for a phone has to keep asking. */
export function useDevices(watch = false) {
  const devices = useFetched<{ devices: Device[] }>("/devices", watch);
  useEffect(() => {
    // Each answer starts the wait for the next. A failure has no answer, so there every drawing does.
    const timer = watch ? setTimeout(devices.reload, WATCH_MS) : undefined;
    return () => clearTimeout(timer);
  }, [watch, devices.value ?? (devices.error && devices)]);
  return devices;
}

interface FetchedProps<T> {
  from: ReturnType<typeof useFetched<T>>;
  children: (value: T) => ComponentChildren;
}

export function Fetched<T>({ from: { value, error, reload }, children }: FetchedProps<T>) {
  if (error) return <Failure message={error} retry={reload} />;
  return value === undefined ? <Loading /> : children(value);
}
