import { useEffect, useRef } from "preact/hooks";
import { keepText, textOf } from "../app/texts";

export const seen = (news: string): boolean => textOf(`seen:${news}`) === true;

/** If this cannot be stored, the news only shows again at the next launch. */
export const markSeen = (news: string): Promise<void> => keepText(`seen:${news}`, true).catch(() => {});

/** Vibrates when something is in `news` that was not there before. */
export function useBuzz(news: string[]): void {
  const known = useRef(news);
  useEffect(() => {
    const fresh = news.some((each) => !known.current.includes(each));
    if (fresh && navigator.userActivation?.hasBeenActive) navigator.vibrate?.([200, 100, 200]);
    known.current = news;
  }, [news.join()]);
}
