import { expect, it } from 'vitest';
import { defineService, reject, takeStep } from './index';

const counter = defineService({
  name: 'recovery',
  open: () => 0,
  evolve: (count, event) => count + (event.by ?? 0),
  decide(decision, command) {
    decision.emit({ type: 'added', by: command.by });
    if (decision.state > 9) reject(command, '1.A', 'too many');
  },
});
const step = (by, quote = false) => ({
  quote,
  notices: [{ type: 'open' }, { type: 'note-added', by: 5 }],
  command: { type: 'add', by, at: 2 },
});

it("journals notices and events, and replies with the command's events alone", () => {
  const { state, journal, reply } = takeStep(counter, counter.initial, step(1));
  expect(reply).toEqual([{ type: 'added', by: 1 }]);
  expect([state, journal.reduce(counter.evolve, counter.initial)]).toEqual([6, 6]);
});

it('keeps nothing of a quote', () => {
  expect(takeStep(counter, counter.initial, step(1, true))).toEqual({
    state: undefined,
    journal: [],
    reply: [{ type: 'added', by: 1 }],
  });
});

it('drops the events before a rejection', () => {
  const { state, reply } = takeStep(counter, counter.initial, step(5));
  expect(reply).toMatchObject([{ type: 'rejected', at: 2, clause: '1.A' }]);
  expect(state).toBe(5);
});
