import type { Draft } from '../draft';
import { someOf } from '../findings';

/** The scenario's names for the ids in position files and price files. */
export class Aliases {
  private readonly names: Map<string, string>;
  private readonly used = new Set<string>();

  constructor(private readonly draft: Draft) {
    this.names = new Map(Object.entries(draft.read('aliases') ?? {}));
  }

  rename(written: string): string {
    const id = written.normalize();
    const name = this.names.get(id);
    if (name !== undefined) this.used.add(id);
    return name ?? id;
  }

  noteUnused(): void {
    const unused = [...this.names.keys()].filter((id) => !this.used.has(id));
    if (unused.length === 0) return;
    this.draft.findings.note(`These aliases match no id in any file: ${someOf(unused)}.`);
  }
}
