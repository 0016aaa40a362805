// `npm run surface`: adds what is new to the committed lists, and refuses to take anything away.
import { mkdirSync, writeFileSync } from 'node:fs';
import { breaksOf } from './breaks';
import { committedList, FOLDER, todaysLists } from './lists';

const lists = [...(await todaysLists())];
const breaks = lists.flatMap(([path, lines]) => breaksOf(committedList(path), lines));
if (breaks.length > 0) {
  console.error([...breaks, 'Nothing was written. See docs/compatibility.md.'].join('\n'));
  process.exit(1);
}
mkdirSync(FOLDER, { recursive: true });
for (const [path, lines] of lists) writeFileSync(path, `${lines.join('\n')}\n`);
