import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { blocksOf, commandsOf, PAGES, proseOf } from './pages';

/** As GitHub spells a heading's anchor. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

it.each(PAGES)('%s links only to what is there', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, to]) => to!);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('shows only npm scripts that exist', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const shown = PAGES.flatMap((page) => [proseOf(page), ...blocksOf(page).flatMap(commandsOf)])
    .flatMap((text) => [...text.matchAll(/npm run (?:--silent )?([\w:]+)/g)])
    .map(([, name]) => name!);
  expect(shown).toContain('cluster');
  expect(shown.filter((name) => !(name in scripts))).toEqual([]);
});

it('lists every page in the README', () => {
  const readme = proseOf('README.md');
  const docs = PAGES.filter((page) => page.startsWith('docs/'));
  expect(docs.filter((page) => !readme.includes(`](${page}`))).toEqual([]);
});
