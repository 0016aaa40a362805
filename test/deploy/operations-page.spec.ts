import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { z } from 'zod';
import { SERVICES } from '../../tools/cluster/services';
import { documented, settingsOf } from './settings';

function defaultOf(setting: z.ZodType): string {
  const { success, data } = setting.safeParse(undefined);
  return success ? String(data ?? 'none') : 'required';
}

it('gives every setting with its true default, and no other', async () => {
  const all = (await Promise.all(SERVICES.map(settingsOf))).flatMap((each) => Object.entries(each));
  const page = Object.entries(documented('Settings')).map(([name, [usual]]) => [name, usual]);
  expect(Object.fromEntries(page)).toEqual(
    Object.fromEntries(all.map(([name, setting]) => [name, defaultOf(setting)])),
  );
});

it('gives every metric, and no other', () => {
  const names = ['apps', 'libs']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => /(?<!\.spec)\.ts$/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .filter((source) => source.includes("from 'prom-client'"))
    .flatMap((source) => source.match(/(?<=name: ')clearfall_\w+/g) ?? []);
  expect(new Set(Object.keys(documented('Metrics')))).toEqual(new Set(names));
});
