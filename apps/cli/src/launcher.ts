#!/usr/bin/env node
import { loadProgram } from './code-cache';

void loadProgram(__dirname)
  .main(process.argv.slice(2))
  .then((status) => {
    if (status !== 0) process.exitCode = status;
  });
