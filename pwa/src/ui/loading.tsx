import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Failure, Loading } from "./states";

/** Runs `load` on mounting, when `key` changes and on `reload`. The last value stays while the next one loads. */
export function useLoad<T>(load: () => Promise<T>, key = ""): { value?: T; error?: string; reload: () => void } {
  const [result, setResult] = useState<{ value?: T; error?: string }>({});
  const [tries, setTries] = useState(0);
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setResult({ value }),
      (error) => wanted && setResult({ error: error instanceof Error ? error.message : String(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [key, tries]);
  return { ...result, reload: () => setTries(tries + 1) };
}

/** Draws `children` with what `load` gives, and the loading and error states until then. */
export function Loaded<T>({ load, children }: { load: () => Promise<T>; children: (value: T) => VNode }) {
  const { value, error, reload } = useLoad(load);
  if (error) return <Failure message={error} retry={reload} />;
  return value === undefined ? <Loading /> : children(value);
}
