import { computed, signal } from "@preact/signals";
import { callPublic } from "../session/connection";
import { serverState } from "../session/state";
import type { About } from "../wire/replies";

const about = signal<About | null>(null);

export const inDrill = computed(() => serverState.value?.drill ?? about.value?.drill ?? false);

export async function loadAbout(): Promise<About> {
  about.value = await callPublic<About>("/about");
  return about.value;
}
