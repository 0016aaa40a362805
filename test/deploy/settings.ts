import { existsSync, readFileSync } from 'node:fs';
import { HostSettings } from '@clearfall/runtime';
import * as z from 'zod';

/** The variables that a service reads: every host's, and those in its own src/settings.ts. */
export async function settingsOf(service: string): Promise<Record<string, z.ZodType>> {
  const file = new URL(`../../apps/${service}/src/settings.ts`, import.meta.url);
  const exported: unknown[] = existsSync(file) ? Object.values(await import(file.href)) : [];
  const own = exported.flatMap((each) => (each instanceof z.ZodObject ? [each.shape] : []));
  return Object.assign({}, ...own, HostSettings.shape);
}

/** The rows of the tables under a heading of the operators' page, by their first cell. */
export function documented(heading: string): Record<string, string[]> {
  const sections = readFileSync('docs/operations.md', 'utf8').split(/^## /m);
  const rows = sections.find((section) => section.startsWith(heading))!.match(/^\| `.*/gm)!;
  const cells = rows.map((row) => row.split('|').map((cell) => cell.replaceAll('`', '').trim()));
  return Object.fromEntries(cells.map(([, name, ...rest]) => [name, rest.slice(0, -1)]));
}
