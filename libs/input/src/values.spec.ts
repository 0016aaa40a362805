import { describe, expect, it } from 'vitest';
import {
  BadValue,
  describeProblem,
  didYouMean,
  parseAmount,
  parseBoolean,
  parseChoice,
  parseDate,
  parseDecimal,
  parsePrice,
  parseQuantity,
  parseRatio,
  parseTime,
} from './index';

function refusal(read: () => unknown): string {
  try {
    return `read as ${String(read())}`;
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    return `${error.message}; ${error.hint}`;
  }
}

describe('amounts', () => {
  it.each([
    ['1250000.5', 125000050n],
    ['1,250,000.50', 125000050n],
    ['$1.25m', 125000000n],
    ['300k', 30000000n],
    ['2bn', 200000000000n],
    ['2.5 billion', 250000000000n],
    ['5MM', 500000000n],
    ['(1,000)', -100000n],
    ['$(1,000.00)', -100000n],
    ['-$5', -500n],
    ['$-5', -500n],
    ['5-', -500n],
    ['−5', -500n],
    ['1.250.000,50', 125000050n],
    ['1\u202f250,5', 125050n],
    ["1'250'000", 125000000n],
    ['12,50,000', 125000000n],
    ['1.5E+08', 15000000000n],
    ['1.000E+03', 100000n],
    ['1,250E+03', 125000n],
    ['USD 7', 700n],
    [' $-   ', 0n],
    ['90071992547409.93', 9007199254740993n],
    ['1.000m', 100000000n],
    ['１２', 1200n],
  ])('reads %s', (text, cents) => expect(parseAmount(text)).toBe(cents));

  it.each([
    ['0.005', /fraction of a cent/],
    ['100.005', /fraction of a cent.*decimalMark/],
    ['1.000001k', /fraction of a cent/],
    ['€5', /US dollars/],
    ['', /empty/],
    ['--5', /not an amount/],
    ['(-5)', /not an amount/],
    ['-$-5', /not an amount/],
    ['1,2,3', /not an amount/],
    ['1e999', /not an amount/],
    ['0x10', /not an amount/],
    ['1,0000', /misplaced thousands/],
    ['250.000', /could be 250 or 250000.*decimalMark/],
    ['9'.repeat(101), /longer than/],
  ])('refuses %s', (text, cause) => expect(refusal(() => parseAmount(text))).toMatch(cause));

  it('lets decimalMark decide', () => {
    expect(parseAmount('250.000', { decimalMark: 'comma' })).toBe(25000000n);
    expect(parseAmount('250.000', { decimalMark: 'point' })).toBe(25000n);
    expect(refusal(() => parseAmount('1,000', { decimalMark: 'unsure' }))).toMatch(/1000 or 1;/);
    expect(refusal(() => parseAmount('1.5', { decimalMark: 'comma' }))).toMatch(/is a comma/);
  });
});

describe('quantities', () => {
  it.each([
    ['1,000', 1000],
    ['(1,000)', -1000],
    ['1000.0', 1000],
    ['+7', 7],
    ['-0', 0],
    ['(0)', 0],
    ['4e4', 40000],
  ])('reads %s', (text, quantity) => expect(parseQuantity(text)).toBe(quantity));

  it.each([
    ['1.5', /fraction/],
    ['1.000', /could be 1 or 1000/],
    ['9007199254740993', /15 digits/],
    ['NaN', /not a whole/],
  ])('refuses %s', (text, cause) => expect(refusal(() => parseQuantity(text))).toMatch(cause));
});

describe('prices', () => {
  it.each([
    ['-37.630', '-37.63'],
    ['-.0620', '-0.062'],
    ['3.199', '3.199'],
    ['18,27', '18.27'],
    ["113'110", '113.34375'],
    ['113-11+', '113.359375'],
    ["113'115", '113.359375'],
    ["104'282", '104.8828125'],
    ["115'09", '115.28125'],
    ['115’09', '115.28125'],
    ["-0'165", '-0.515625'],
    ["440'6", '440.75'],
    ['440 3/4', '440.75'],
    ['440¾', '440.75'],
    ["4'250.5", '4250.5'],
  ])('reads %s', (text, price) => expect(parsePrice(text)).toBe(price));

  it.each(["113'32", "113'114", "113'119", "440'8", "4'250"])('refuses %s', (text) =>
    expect(refusal(() => parsePrice(text))).toMatch(/fractions/),
  );

  it('holds a quote to the stated style', () => {
    expect(refusal(() => parsePrice("440'6", { fractions: '32nds' }))).toMatch(
      /not a price in 32nds/,
    );
    expect(refusal(() => parsePrice("440'06", { fractions: 'eighths' }))).toMatch(/in eighths/);
    expect(parsePrice("4'250", { fractions: '32nds' })).toBe('4.78125');
  });
});

describe('dates', () => {
  it.each([
    '2020-04-20',
    '2020/4/20',
    '20200420',
    '20.04.2020',
    '4/20/2020',
    '4/20/20',
    '20-Apr-20',
    '20APR2020',
    'April 20th, 2020',
    'Mon, 20 Apr 2020',
    '2020-04-20T23:30:00-05:00',
    '4/20/2020 2:30 PM',
    '2020年4月20日',
  ])('reads %s', (text) => expect(parseDate(text)).toBe('2020-04-20'));

  it.each([
    ['01/02/2024', /2024-02-01 or 2024-01-02.*dateOrder/],
    ['20/03/05', /2005-03-20 or 2020-03-05/],
    ['2021-02-29', /impossible/],
    ['31/04/2020', /impossible/],
    ['43941', /day number/],
    ['soon', /not a date/],
  ])('refuses %s', (text, cause) => expect(refusal(() => parseDate(text))).toMatch(cause));

  it('lets dateOrder decide, and holds a date to it', () => {
    expect(parseDate('01/02/2024', { dateOrder: 'day-first' })).toBe('2024-02-01');
    expect(refusal(() => parseDate('4/20/2020', { dateOrder: 'day-first' }))).toMatch(
      /are day-first/,
    );
  });
});

it('reads ratios, exponents, times, booleans and choices', () => {
  expect(['275%', '2.75', '0,5 %', '(2.21%)'].map((text) => parseRatio(text))).toEqual([
    '2.75',
    '2.75',
    '0.005',
    '-0.0221',
  ]);
  expect(parseDecimal('5e-07')).toBe('0.0000005');
  expect(['9:05', '2:30 PM', '12am'].map(parseTime)).toEqual(['09:05', '14:30', '00:00']);
  expect(['Yes', 'FALSE'].map(parseBoolean)).toEqual([true, false]);
  expect(parseChoice('End of Day', ['intraday', 'end-of-day'])).toBe('end-of-day');
  expect(refusal(() => parseChoice('huose', ['house']))).toMatch(/did you mean "house"/);
});

it('suggests only what is near, and gives up on an endless list', () => {
  expect(didYouMean('basefnud', ['irsFund', 'baseFund'])).toBe('did you mean "baseFund"?');
  expect(didYouMean('Z', ['A', 'B'])).toBeUndefined();
  function* endless(): Generator<string> {
    for (;;) yield 'unrelated';
  }
  expect(didYouMean('member', endless())).toBeUndefined();
});

it('keeps a problem on one line, with no terminal escapes', () => {
  expect(describeProblem({ file: 'a\n.csv', cause: '\x1b[2J\u202e' })).toBe(
    'a\\u000a.csv: \\u001b[2J\\u202e',
  );
});
