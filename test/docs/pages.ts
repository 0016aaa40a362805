import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  ...readdirSync('.').filter((name) => name.endsWith('.md')),
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
  'examples/README.md',
  'test/cases/README.md',
];

export interface Block {
  language: string;
  /** The file that the page tells its reader to save it as. */
  title?: string;
  text: string;
}

const FENCED = /^ *```(\w*)(?: title=(\S+))?\n([^]*?)^ *```$/gm;

export function blocksOf(page: string): Block[] {
  return [...readFileSync(page, 'utf8').matchAll(FENCED)].map(([, language, title, text]) => ({
    language: language!,
    title,
    text: text!,
  }));
}

export function proseOf(page: string): string {
  return readFileSync(page, 'utf8').replace(FENCED, '');
}

export function commandsOf({ language, text }: Block): string[] {
  if (language !== 'sh') return [];
  const lines = text.replaceAll(/\\\n\s*/g, '').split('\n');
  return lines.map((line) => line.replace(/(^|\s+)#\s.*/, '').trim()).filter(Boolean);
}
