// What a simulated person can do with the app. This file and all that it imports are bundled, and run once per launch.

export { enter, keepSignIn, session, start } from "../../src/session";
export { callOpen } from "../../src/session/connection";
export { connected, kept, lapsed, serverState } from "../../src/session/state";
export { tokenStore } from "../../src/store/accounts";
