import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api } from "../../session";
import { Failure, Loading, useLoad } from "../../ui";
import type { Device, Person } from "../../wire/admin";

const changes = signal(0);

/** Has every admin screen and sheet ask the server again. */
export function refetch(): void {
  changes.value++;
}

export async function postAndRefetch<T>(path: string, body: object): Promise<T> {
  const reply = await api<T>(path, body);
  refetch();
  return reply;
}

/** What an admin route gives, asked for again after each change made here, and whenever `key` changes. */
export const useFetched = <T,>(path: string, key: unknown = "") =>
  useLoad(() => api<T>(path), `${changes.value} ${key}`);

export const usePeople = () => useFetched<{ accounts: Person[] }>("/accounts");

/**
 * For what changes with no record, and so is not in the feed. Each answer or failure starts the wait for the next, so
 * a slow server is never asked twice at once. With no `everyMs` it asks only as `useFetched` does.
 */
export function usePolled<T>(load: () => Promise<T>, everyMs?: number) {
  const [settled, setSettled] = useState(0);
  const result = useLoad(() => load().finally(() => setSettled((was) => was + 1)), `${changes.value} ${everyMs}`);
  useEffect(() => {
    const timer = everyMs && settled ? setTimeout(result.reload, everyMs) : undefined;
    return () => clearTimeout(timer);
  }, [settled, everyMs]);
  return result;
}

const WATCH_MS = 3000;

export const useDevices = (watch = false) =>
  usePolled(() => api<{ devices: Device[] }>("/devices"), watch ? WATCH_MS : undefined);

interface FetchedProps<T> {
  from: ReturnType<typeof useFetched<T>>;
  children: (value: T) => ComponentChildren;
}

export function Fetched<T>({ from: { value, error, reload }, children }: FetchedProps<T>) {
  if (error) return <Failure message={error} retry={reload} />;
  return value === undefined ? <Loading /> : children(value);
}
