import { BadValue, parseDate } from '@clearfall/input';
import { EARLIEST_DATE, PROPOSAL_2014 } from '@clearfall/rulebook';
import { InvalidArgumentError } from 'commander';

const USAGE = `A rulebook is a date from ${EARLIEST_DATE} on, or ${PROPOSAL_2014.id}.`;

export function parseRulebook(text: string): string {
  const spelt = text.trim();
  if (spelt.toLowerCase() === PROPOSAL_2014.id) return PROPOSAL_2014.id;
  let date: string;
  try {
    date = parseDate(spelt);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new InvalidArgumentError(`${error.message}. ${USAGE}`);
  }
  if (date < EARLIEST_DATE) throw new InvalidArgumentError(USAGE);
  return date;
}
