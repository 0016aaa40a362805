import { Position } from '@clearfall/contracts';
import type { Cursor } from '../document/cursor';
import type { Draft } from '../draft';
import type { PositionRows } from './position-rows';

const PLAIN_ID = /^[!-~]{1,100}$/;
const PLAIN_QUANTITY = /^-?\d{1,15}$/;

/** Adds a row that is written in the scenario itself, and says whether it could be read. */
export function addWrittenPosition(draft: Draft, row: Cursor, rows: PositionRows): boolean {
  const mark = typeof row.step === 'number' ? row.step : 0;
  // A million such rows must not each cost a trip through the reader.
  const [account = '', contract = '', quantity = ''] = row.textsOf(COLUMNS) ?? [];
  if (isPlainId(account) && isPlainId(contract) && PLAIN_QUANTITY.test(quantity)) {
    rows.add(account, contract, Number(quantity), mark);
    return true;
  }
  const { references } = draft.reader;
  const checked = references.length;
  const position = draft.reader.read(Position, row);
  if (!position) return false;
  // Its ids are checked with those of all other positions, once each.
  references.length = checked;
  rows.add(position.account, position.contract, position.quantity, mark);
  return true;
}

const COLUMNS = Object.keys(Position.shape);

function isPlainId(text: string): boolean {
  return PLAIN_ID.test(text) && text !== '__proto__';
}
