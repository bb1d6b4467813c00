import"./shell.js";
