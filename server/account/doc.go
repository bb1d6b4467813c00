// Package account is who may sign in: people, their passwords, their devices and their tokens.
//
//	store.go, batch.go, secrets.go, clock.go  the Store, its shared commits, its encrypted values, and a wrong clock
//	account.go, people.go, setup.go           accounts, and making the first admin
//	edit.go, revision.go, reset.go            changing one person, many at once, or from the command line
//	password*.go, enrolment.go                signing in by password or by one-time code
//	sso*.go, identity*.go                     single sign-on, and linking its identities to accounts
//	factor*.go, challenge*.go                 an admin's second factor
//	proof.go, step.go                         what is carried between the stages of a sign-in
//	device.go, token*.go, refresh*.go         a signed-in device, and its tokens
//	revocation*.go, former.go                 ending sign-ins, and taking records from one that has ended
//	audit.go, failures.go                     the audit trail
package account
