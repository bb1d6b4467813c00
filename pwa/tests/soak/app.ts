// What a simulated person can do with the app. This file and all that it imports are bundled, and run once per launch.
export { callOpen } from "../../src/app/line";
export { enter, session, start } from "../../src/app/session";
export { connected, kept, lapsed, serverState } from "../../src/app/state";
export { keepSignIn, tokenStore } from "../../src/store/accounts";
