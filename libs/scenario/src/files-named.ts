import { isPasted } from './book/table-sources';
import { type DocumentSource, parseDocument } from './document/parse';

/** Every path that a scenario names, as it spells them. No file is read. Throws `BadInput`. */
export function filesNamedBy(source: DocumentSource): string[] {
  const root = parseDocument(source);
  const tables = ['members', 'accounts', 'contracts', 'positions'].map((name) => root.child(name));
  const paths = new Set<string>();
  for (const table of [...tables, root.child('prices')?.child('files')]) {
    for (const part of table?.itemsOrSelf() ?? []) {
      const path = part.valueAt('file') ?? part;
      if (path?.form === 'text' && !isPasted(path)) paths.add(path.text.trim());
    }
  }
  return [...paths];
}
