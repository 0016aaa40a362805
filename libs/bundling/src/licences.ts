import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//;

/** A bundle holds others' code, whose licences must travel with it. `inputs` are its source files. */
export function copyLicences(inputs: readonly string[], folder: string): void {
  const packages = new Map<string, string>();
  for (const input of inputs) {
    const [, root, name] = PACKAGE.exec(input.replaceAll('\\', '/')) ?? [];
    if (root && name) packages.set(name.replace('/', '-'), root);
  }
  mkdirSync(join(folder, 'licenses'), { recursive: true });
  for (const [name, root] of packages) {
    for (const file of readdirSync(root, { withFileTypes: true })) {
      if (!file.isFile() || !/^(licen[sc]e|notice)/i.test(file.name)) continue;
      copyFileSync(join(root, file.name), join(folder, 'licenses', `${name}.${file.name}`));
    }
  }
}
