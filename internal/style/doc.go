// Package style has no code. Its test holds all Go source to the rules of style that no linter here can express.
package style
