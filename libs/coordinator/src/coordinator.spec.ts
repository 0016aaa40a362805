import { account, book, declared, member, on, RULES } from '@clearfall/specimens';
import { expect, it } from 'vitest';
import { conduct } from './cycle';

const house = book([member('A'), member('B')], [account('A-house'), account('B-house')]);
const id = { default: 'A', waterfall: 'base' };
const cycle = (date, ...events) => ({ ...on(date), prices: {}, variation: {}, events });
const fails = { type: 'default', member: 'A', customers: [] };

/** Plays the services' part with set replies, and lists the steps that they were sent. */
function play(cycles, replies = {}) {
  const steps = conduct({ rules: RULES, book: house, cycles });
  const sent = [];
  let next = steps.next();
  while (!next.done) {
    sent.push(next.value);
    next = steps.next(replies[next.value.command.type] ?? []);
  }
  return {
    sent,
    names: sent.map((step) => `${step.service} ${step.command.type}`),
    rejection: next.value,
  };
}

const inDefault = {
  declare: [declared('A', house)],
  'open-defaults': [
    { type: 'default-opened', ...id, period: 1, deposit: { owner: 'A', amount: 7n } },
  ],
  'determine-losses': [{ type: 'loss-determined', ...id, loss: 9n, variationLoss: 0n }],
};

it('sends no step that has nothing to do', () => {
  expect(play([cycle('2025-03-03'), cycle('2025-03-04')]).sent).toEqual([]);
});

it('orders a cycle by its steps, whatever the order of its events', () => {
  const recovery = { type: 'recovery', ...id, amount: 1n };
  const replies = { ...inDefault, cover: [{ type: 'shortfall', ...id, amount: 2n }] };
  expect(play([cycle('2025-03-03', recovery, fails)], replies).names).toEqual([
    'default-management declare',
    'waterfall open-defaults',
    'default-management determine-losses',
    'waterfall cover',
    'settlement meet-shortfalls',
    'recovery recovery',
  ]);
});

it("copies one service's facts into the next command to another, once", () => {
  const { sent } = play([cycle('2025-03-03', fails)], inDefault);
  expect(sent.map((step) => step.notices.map((notice) => notice.type))).toEqual([
    ['open'],
    ['open'],
    ['note-deposits'],
    ['note-losses'],
  ]);
  expect(sent[2].notices[0].deposits).toEqual([{ ...id, amount: 7n }]);
});

it('stops at a rejection, and says which event of which cycle caused it', () => {
  const rejected = { type: 'rejected', at: 0, clause: '802.G', text: 'no' };
  const { names, rejection } = play([cycle('2025-03-03'), cycle('2025-03-04', fails)], {
    declare: [rejected],
  });
  expect(names).toEqual(['default-management declare']);
  expect(rejection).toEqual({ cycle: 2, at: 0, clause: '802.G', text: 'no' });
});
