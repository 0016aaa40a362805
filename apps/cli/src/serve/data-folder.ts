import { accessSync, constants, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '@clearfall/input';
import { lockFolder } from './folder-lock';

export interface DataFolder {
  /** Where PGlite keeps its files. */
  database: string;
  /** Call it once the database is whole, before anything is stored in it. */
  opened(): void;
  release(): void;
}

function makeFolder(folder: string): void {
  try {
    // It holds every member's positions.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.R_OK | constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const isFile = code === 'EEXIST' || code === 'ENOTDIR';
    throw refuse(folder, isFile ? 'is a file, not a folder' : `cannot be written: ${code}`);
  }
}

/** Takes a folder for this process alone. `hint` says what to do if another has it. */
export async function takeDataFolder(folder: string, hint: string): Promise<DataFolder> {
  makeFolder(folder);
  const release = await lockFolder(folder);
  if (!release) throw refuse(folder, 'is already in use by another `clearfall serve`', hint);
  const database = join(folder, 'database');
  // PostgreSQL cannot open what a killed first start leaves, and nothing is in it yet.
  const unfinished = join(folder, 'database.unfinished');
  if (existsSync(unfinished)) rmSync(database, { recursive: true, force: true });
  if (!existsSync(database)) writeFileSync(unfinished, '');
  return { database, release, opened: () => rmSync(unfinished, { force: true }) };
}
