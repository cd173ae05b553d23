#!/usr/bin/env node
import { main } from "./main";
import { processTerminal, runOnThread, stopOnSignals } from "./process";

const [argv, terminal] = [process.argv.slice(2), processTerminal()];
stopOnSignals();
void main(argv, terminal, () => runOnThread(argv, terminal)).then((exitCode) => {
  process.exitCode = exitCode;
});
