#!/usr/bin/env node
import { loadProgram, programOf } from './code-cache';

const args = process.argv.slice(2);
void loadProgram(__dirname, programOf(args[0]))
  .main(args)
  .then((status) => {
    if (status !== 0) process.exitCode = status;
  });
