import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Debian keeps each version's server programs off the PATH. The newest comes first. */
function debianFolders(): string[] {
  const root = '/usr/lib/postgresql';
  const versions = existsSync(root) ? readdirSync(root) : [];
  return versions.sort((a, b) => Number(b) - Number(a)).map((each) => join(root, each, 'bin'));
}

/** The first of the folders that holds a PostgreSQL server's programs. */
export function postgresPrograms(
  folders: string[] = [...debianFolders(), ...(process.env.PATH ?? '').split(delimiter)],
): string {
  const found = folders.find((folder) =>
    ['initdb', 'postgres'].every((program) => existsSync(join(folder, program))),
  );
  if (found !== undefined) return found;
  throw new Error(
    'Install PostgreSQL: initdb and postgres are not on PATH. ' +
      'Debian, Homebrew and conda-forge each call the package "postgresql".',
  );
}
