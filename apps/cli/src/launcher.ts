#!/usr/bin/env node
import { loadProgram } from './code-cache';

const args = process.argv.slice(2);
void loadProgram(__dirname, args[0] === 'run' ? 'run' : 'all-commands')
  .main(args)
  .then((status) => {
    if (status !== 0) process.exitCode = status;
  });
