# An operation names its own codes in x-problems. It also has those whose "on" it meets: every operation, one that
# needs a token, one that some role may not use, or one that takes a body.
x-problems:
  400 invalid: {"on": body, meaning: "Something in the request is wrong, and `detail` says what."}
  400 wrong_password: {meaning: "That is not the caller's present password. The token is still good."}
  401 bad_token: {"on": token, meaning: "The token is missing, wrong, expired or revoked."}
  401 bad_login: {meaning: "The user name and password do not match."}
  401 bad_code: {meaning: "The link or code is wrong, has expired or has been used."}
  401 sso_failed: {meaning: "The return from the provider could not be confirmed. Start again."}
  403 not_permitted: {"on": role, meaning: "The caller's role may not do this, or the thing is not open to the caller."}
  403 sso_unknown: {meaning: "The provider knows the person, but no account in use is linked to them."}
  403 wrong_origin: {meaning: "A page from another host may not open the socket."}
  404 not_found: {meaning: "There is no such route or thing."}
  404 no_short_form: {meaning: "The patient has no short form yet."}
  405 wrong_method: {meaning: "The route does not take that method."}
  408 too_slow: {"on": body, meaning: "The body took too long to arrive. Try again."}
  409 name_taken: {meaning: "Another account has that user name."}
  409 no_password: {meaning: "The account has no password to change. An admin can set one."}
  409 sign_in_again: {meaning: "The account is still in use, so a new sign-in would deliver these records as normal."}
  409 set_by_flag: {meaning: "The server was started with a flag that fixes this setting."}
  409 clock_disagrees: {meaning: "The server's clock is not within five minutes of the time given."}
  409 no_agency_ids: {meaning: "An admin has yet to enter the agency's NEMSIS identifiers."}
  409 not_in_service: {meaning: "The unit has yet to clear."}
  409 no_dispatch_time: {meaning: "No time of dispatch was recorded. Give `dispatched`."}
  409 no_response_mode: {meaning: "No response mode was recorded. Give `mode`."}
  410 erased: {meaning: "The agency's retention period has erased the patient text."}
  413 too_large: {"on": body, meaning: "It is over a limit, which `detail` states."}
  429 slow_down: {"on": token, meaning: "Too many tries or requests. Wait for `Retry-After` seconds."}
  429 busy: {meaning: "Another file is being replayed. Wait for `Retry-After` seconds."}
  500 internal: {"on": every, meaning: "The server failed. Try again."}
  502 sso_unavailable: {meaning: "The single sign-on provider is not answering."}
  503 busy: {"on": every, meaning: "The server is at a limit, which `detail` names. Wait for `Retry-After` seconds."}
  503 unavailable: {"on": every, meaning: "The server cannot store anything just now. Try again: any part of a long batch that it had stored is then a repeat."}
components:
  schemas:
    Problem:
      description: An RFC 9457 problem.
      type: object
      required: [status, code, title, detail]
      properties:
        status: {type: integer}
        code: {type: string, description: "Stable, for programs."}
        title: {type: string, description: "The name of the HTTP status."}
        detail: {type: string, minLength: 1, description: "Fit to show to a person."}
