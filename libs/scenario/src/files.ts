import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import {
  BadValue,
  didYouMean,
  quoted,
  type Source,
  sourceOfBytes,
  sourceOfPath,
} from '@clearfall/input';

/** The only way from a scenario to the files that it names. */
export interface FileSource {
  /** `path` is as the scenario spells it. Throws `BadValue` if there is no such file. */
  open(path: string): Source;
}

/** Where a named file may be. A scenario from Windows names `data\members.csv`. */
export function pathsFor(folder: string, written: string): string[] {
  return [written, written.replaceAll('\\', '/')].map((path) =>
    isAbsolute(path) ? path : join(folder, path),
  );
}

/** For the command line: paths are relative to the scenario's folder. */
export function filesInFolder(folder: string): FileSource {
  return {
    open(written) {
      const paths = pathsFor(folder, written);
      const path = paths.find(existsSync);
      if (path !== undefined) return sourceOfPath(path);
      const missing = paths[1] ?? written;
      const hint = didYouMean(basename(missing), namesIn(dirname(missing)));
      throw new BadValue(`no such file: ${missing}`, hint ?? 'a path is relative to the scenario');
    },
  };
}

/** For a server: only what was sent with the scenario, by the very text that names it. */
export function uploadedFiles(parts: ReadonlyMap<string, Uint8Array>): FileSource {
  return {
    open(path) {
      const bytes = parts.get(path);
      if (bytes) return sourceOfBytes(path, bytes);
      const hint = 'write the table inline, or send the file as a part of that name';
      const cause = `${quoted(path)} was not sent with the scenario`;
      throw new BadValue(cause, didYouMean(path, parts.keys()) ?? hint);
    },
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
