// Builds the named apps, or all of them, into dist/. Each app says how in its own build.ts.
import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const all = readdirSync('apps').filter((app) => existsSync(`apps/${app}/build.ts`));
const named = process.argv.slice(2).map((project) => project.replace(/-app$/, ''));

for (const app of named.length > 0 ? named : all) {
  if (!all.includes(app)) {
    console.error(`There is no app "${app}". The apps are: ${all.join(', ')}.`);
    process.exit(2);
  }
  const { build } = (await import(pathToFileURL(resolve('apps', app, 'build.ts')).href)) as {
    build: (folder: string) => Promise<void>;
  };
  // Beside the last build, so that one that fails or is interrupted leaves that whole.
  const [draft, folder] = [`dist/.${app}`, `dist/${app}`];
  rmSync(draft, { recursive: true, force: true });
  await build(draft);
  rmSync(folder, { recursive: true, force: true });
  renameSync(draft, folder);
}
