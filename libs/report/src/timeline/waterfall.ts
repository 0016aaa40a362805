import type { Charged } from '@clearfall/contracts';
import { abs } from '@clearfall/money';
import { day, dollars, LAYER_PHRASES, moment, percent, WATERFALL_NAMES } from '@clearfall/wording';
import { isCollateral } from '../log';
import { detail, happening, type Tellers } from './happening';

function chargeText({ layer, total, rank, due, ...event }: Charged): string {
  const source = rank ? `${rank} deposits` : LAYER_PHRASES[layer];
  const whose = `${event.default}'s ${WATERFALL_NAMES[event.waterfall]} default`;
  if (total < 0n) return `${whose} pays back ${dollars(-total)} of ${source}.`;
  if (total === 0n) return `${whose} has its draws on ${source} shared afresh.`;
  const deadline = due
    ? `, ${layer === 'assessment' ? 'due' : 'to be replenished'} by ${moment(due)}`
    : '';
  return `${whose} takes ${dollars(total)} from ${source}${deadline}.`;
}

export const WATERFALL_TELLERS: Tellers = {
  charged(event) {
    if (event.rows.every(({ amount }) => amount === 0n)) return [];
    const owner = isCollateral(event.layer) ? event.default : undefined;
    return [happening('charge', chargeText(event), { ...event, amount: event.total, owner })];
  },

  recovered(event) {
    if (event.total === 0n) return [];
    const text = `A recovery repays ${dollars(event.total)} of ${LAYER_PHRASES[event.layer]}.`;
    return [happening('recovery', text, { ...event, amount: event.total })];
  },

  'recovery-distributed'(event) {
    const back = event.surplus > 0n ? `, and ${dollars(event.surplus)} of it goes back` : '';
    const text = `In all, ${dollars(event.amount)} is recovered from ${event.default}'s estate${back}.`;
    return [happening('recovery', text, { ...event, clause: '802.E' })];
  },

  replenished(event) {
    if (event.total === 0n) return [];
    const details = event.rows.map((row) =>
      detail(`${row.owner} replenishes ${dollars(row.amount)}.`, { party: row.owner, ...row }),
    );
    const text = `Members replenish ${dollars(event.total)} of the ${WATERFALL_NAMES[event.waterfall]} fund.`;
    return [happening('replenishment', text, { ...event, amount: event.total, details })];
  },

  'passed-on'(event) {
    const what = event.amount < 0n ? 'paid-back assessment' : 'assessment';
    const share = `${dollars(abs(event.amount))}, or ${percent(event.share)}, of a ${dollars(abs(event.assessment))} ${what}`;
    const text = `${share} is passed on between ${event.owner} and ${event.counterparty}.`;
    return [happening('pass-on', text, event)];
  },

  'requirements-revised'(event) {
    const details = event.rows.map(({ owner, fund, maxAssessment }) => {
      const maximum =
        event.waterfall === 'irs' ? `, and its maximum assessment ${dollars(maxAssessment)}` : '';
      const text = `${owner}'s required deposit is ${dollars(fund)}${maximum}.`;
      return detail(text, { party: owner, amount: fund, owner });
    });
    const limits =
      event.during === undefined
        ? ''
        : `; the limits of cooling-off period ${event.during} ${event.raisesLimits ? 'rise with them' : 'stay as they were'}`;
    const text = `${WATERFALL_NAMES[event.waterfall]} requirements are revised${limits}.`;
    return [happening('requirements', text, { ...event, details })];
  },

  withdrawn(event) {
    const liability = event.liableThrough
      ? `It answers for defaults through ${day(event.liableThrough)}, for at most ${dollars(event.stillOwes)} more.`
      : 'It answers for no later default.';
    const release = `Its deposit may be released from ${day(event.releaseFrom)}.`;
    const text = `${event.owner} withdraws from ${WATERFALL_NAMES[event.waterfall]}. ${liability} ${release}`;
    return [happening('withdrawal', text, { ...event, amount: event.stillOwes })];
  },

  'deposits-released'({ rows }) {
    if (rows.length === 0) return [];
    const details = rows.map((row) =>
      detail(`${row.owner} has ${dollars(row.amount)} on deposit.`, { party: row.owner, ...row }),
    );
    const text = 'Unused deposits count toward the close-out values.';
    return [happening('close-out', text, { details })];
  },
};
