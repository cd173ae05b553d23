#!/usr/bin/env node
import { main } from "./main";
import { processTerminal, stopOnSignals } from "./process";

stopOnSignals();
void main(process.argv.slice(2), processTerminal()).then((exitCode) => {
  process.exitCode = exitCode;
});
