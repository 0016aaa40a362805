import { Cycle } from '@clearfall/contracts';
import type { Draft } from '../draft';
import { objectShapeOf, shapeOf } from '../format/shape';
import type { WrittenCycle } from './check-cycles';

/** Where cycles are ignored: the first with only its date, if that is to choose the rulebook. */
export function readFirstDate(draft: Draft): WrittenCycle[] {
  const [at] = draft.part('cycles')?.itemsOrSelf() ?? [];
  if (!at || draft.part('rulebook')) return [];
  const { reader, findings } = draft;
  const written = at.child('date');
  if (!written) findings.add(at, [], 'has no "date" to choose the rulebook', 'add "rulebook:"');
  const date = written && reader.whole(shapeOf(Cycle.shape.date), written);
  if (date !== undefined) {
    return [{ cycle: reader.complete(objectShapeOf(Cycle), { date }, at) as Cycle, at }];
  }
  draft.markUnread('cycles');
  return [];
}
