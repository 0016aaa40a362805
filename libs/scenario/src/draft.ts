import { BadValue, type Source } from '@clearfall/input';
import { grouped } from '@clearfall/wording';
import type { z } from 'zod';
import type { Cursor } from './document/cursor';
import { DOCUMENT_LIMITS, DocumentFault } from './document/limits';
import type { FileSource } from './files';
import { Findings } from './findings';
import { Reader } from './format/reader';
import { objectShapeOf, shapeOf } from './format/shape';
import { WrittenScenario } from './format/written';

type Parts = typeof WrittenScenario.shape;

/** A scenario while it is being read: its parts, its files, and what has been found so far. */
export class Draft {
  readonly findings: Findings;
  readonly reader: Reader;
  private readonly parts: Map<string, Cursor>;
  private readonly unread = new Set<string>();
  private opened = 0;

  constructor(
    readonly root: Cursor,
    private readonly files: FileSource,
  ) {
    this.findings = new Findings(root.where().file);
    this.reader = new Reader(this.findings);
    if (root.form !== 'map') {
      const cause = root.form === 'nothing' ? 'is empty' : 'is not a scenario';
      const hint = 'a scenario has "members", "accounts" and "cycles": try `clearfall init`';
      this.findings.add(root, [], cause, hint);
      throw this.findings.refusal();
    }
    this.parts = this.reader.keys(objectShapeOf(WrittenScenario), root);
  }

  part(name: keyof Parts): Cursor | undefined {
    return this.parts.get(name);
  }

  /** Undefined if the part is left out, or if anything in it is wrong. */
  read<Name extends keyof Parts>(name: Name): z.output<Parts[Name]> | undefined {
    const at = this.part(name);
    const value = at && this.reader.whole(shapeOf(WrittenScenario.shape[name]), at);
    if (value === undefined && this.parts.has(name)) this.markUnread(name);
    return value as z.output<Parts[Name]> | undefined;
  }

  markUnread(name: keyof Parts): void {
    this.unread.add(name);
  }

  hasUnread(name: keyof Parts): boolean {
    return this.unread.has(name);
  }

  open(path: string): Source {
    if (++this.opened > DOCUMENT_LIMITS.files) {
      throw new DocumentFault(
        `names more than the limit of ${grouped(DOCUMENT_LIMITS.files)} files`,
      );
    }
    const source = this.files.open(path);
    this.findings.nameInNotes(source.name, path);
    return source;
  }

  /** Reads what a part names, and says whether it was read to its end. */
  async attempt(at: Cursor, read: () => Promise<void>): Promise<boolean> {
    try {
      await read();
      return true;
    } catch (error) {
      if (error instanceof BadValue) this.findings.add(at, ['file'], error.message, error.hint);
      else this.findings.addCaught(error);
      return false;
    }
  }
}
