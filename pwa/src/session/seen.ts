import { storeText, textOf } from "./texts";

export const seen = (news: string): boolean => textOf(`seen:${news}`) === true;

/** If this cannot be stored, the news only shows again at the next launch. */
export const markSeen = (news: string): Promise<void> => storeText(`seen:${news}`, true).catch(() => {});
