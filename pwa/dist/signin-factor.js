import{a,b,c,d}from"./shared-signin-factor.js";import"./shared-nosignal-qr-codes.js";import"./shell.js";export{a as AnyCodeField,b as NewFactor,c as RecoveryCodes,d as SecondFactor};
