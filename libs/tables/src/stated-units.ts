import { quoted } from '@clearfall/input';
import { splitUnit, unitInTitle } from './header-unit';
import type { Table } from './table';

function suffixInTitles({ titles, problems }: Table): string | undefined {
  let suffix: string | undefined;
  for (const { text, line } of titles) {
    const unit = unitInTitle(text);
    if (unit === 'unclear' || (unit && unit !== (suffix ??= unit))) {
      const hint = 'delete it, and give the unit in each header, in dollars: "Fund ($m)"';
      problems.stop({ line, cause: `the title ${quoted(text)} leaves the unit in doubt`, hint });
    }
  }
  return suffix;
}

/** Writes the unit that a header or a title states after each amount that has none of its own. */
export function applyStatedUnits(table: Table, rows: { values: Record<string, string> }[]): void {
  for (const { name, inUnits } of table.layout.columns) {
    const header = table.header[table.indexOf(name)];
    if (!inUnits || header === undefined) continue;
    const [, own] = splitUnit(header);
    const suffix = own ?? suffixInTitles(table);
    if (!suffix) continue;
    const why = own ? '' : ', as the title says';
    const cause = `in ${table.placeOf(name)}, 1 is read as $1${suffix}${why}`;
    table.notes.push({ file: table.problems.file, cause });
    for (const { values } of rows) {
      const text = values[name];
      if (text) values[name] = text.replace(/(?<=\d\.?)(?=\s*(?:us\$|\$|usd)?$)/i, suffix);
    }
  }
}
