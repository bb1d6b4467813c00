// What a simulated person can do with the app. This file and all that it imports are bundled, and run once per launch.

export { completeSignIn, session, start, storeSignIn } from "../../src/session";
export { callPublic } from "../../src/session/connection";
export { connected, savedRecords, serverState, signInEnded } from "../../src/session/state";
export { tokenStore } from "../../src/store/accounts";
