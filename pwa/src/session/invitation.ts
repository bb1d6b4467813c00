const INVITATION = "surgeline.invitation";

const linkedCode = () => /^#\/?enrol=([\w-]+)/.exec(location.hash)?.[1];

/** The code of the enrolment link that opened this window, until it is spent or declined. It outlasts a reload. */
export const invitation = (): string | null => sessionStorage.getItem(INVITATION);

export const dropInvitation = (): void => sessionStorage.removeItem(INVITATION);

/** Moves an enrolment code from the address to this window's storage, so that history and bookmarks do not keep it. */
export function takeInvitation(): void {
  addEventListener("hashchange", () => linkedCode() && location.reload());
  const code = linkedCode();
  if (!code) return;
  sessionStorage.setItem(INVITATION, code);
  history.replaceState(null, "", "/");
}
