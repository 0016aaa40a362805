import type { Command } from 'commander';

export interface CommandModule {
  register(program: Command): void;
}

/** Each file in commands/, by its name. The build writes the entries: see build.ts. */
export const COMMANDS: ReadonlyMap<string, () => Promise<CommandModule>> = new Map();
