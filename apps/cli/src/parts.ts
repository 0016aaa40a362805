// A part is bundled on its own by parts/NAME.ts, because it is heavy or runs in a worker thread.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The path of a file that a part built, such as `serve.cjs`. */
export function partPath(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

export function loadPart<Exports>(file: string): Exports {
  return createRequire(import.meta.url)(partPath(file)) as Exports;
}
