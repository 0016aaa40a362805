import type { Working } from '@clearfall/contracts';
import type { Cents } from '@clearfall/money';
import { exactDollars, percent } from './amounts';

interface Values {
  /** An amount in words, and as a number if it is there. */
  $(name: string): string;
  amount(name: string): Cents | undefined;
  fact(name: string): string;
}

/** `$300m of the $600m available × $300m needed`, or the whole of it when the layer runs out. */
function proRata({ $, amount }: Values, available: string): string {
  const share = `${$('own')} of the ${$('available')} ${available} × ${$('taken')}`;
  return amount('taken') === amount('need')
    ? `${share} needed`
    : `${share}, all there was toward the ${$('need')} needed`;
}

function lessBefore({ $, amount }: Values): string {
  return amount('before') ? `, less ${$('before')} already paid` : '';
}

function lossOrGain({ amount }: Values, name: string, whose: string): string {
  const loss = amount(name) ?? 0n;
  return `${whose} net ${loss < 0n ? 'gain' : 'loss'} of ${exactDollars(loss < 0n ? -loss : loss)}`;
}

function defaulterCollateral(v: Values): string {
  const part = (name: string, words: string): string[] =>
    v.amount(name) ? [`${v.$(name)} ${words}`] : [];
  const assets = [
    `${v.$('bonds')} of bonds`,
    ...part('deposit', 'of its fund deposit'),
    ...part('otherAssets', 'of other assets'),
    ...part('surplus', 'of surplus from its other waterfall'),
  ].join(' + ');
  const customers = v.amount('customers')
    ? ` and its customers' shortfall of ${v.$('customers')}`
    : '';
  const reserved = v.amount('reserved') ? ` − ${v.$('reserved')} reserved for pending classes` : '';
  const owed = `${lossOrGain(v, 'houseLoss', "the house's")}${customers}`;
  return `${owed}, against ${assets}${reserved}, uses ${v.$('used')}${lessBefore(v)}`;
}

function trancheDeposits(v: Values): string {
  const parts: string[] = [];
  for (let c = 0; v.amount(`available${c}`) !== undefined; c++) {
    if (!v.amount(`own${c}`) || !v.amount(`taken${c}`)) continue;
    const tranche = `${v.$(`available${c}`)} in the ${v.fact(`tranche${c}`)} tranche`;
    parts.push(`${v.$(`own${c}`)} of the ${tranche} × ${v.$(`taken${c}`)} taken from it`);
  }
  return (parts.join(' + ') || 'nothing is now needed from its tranches') + lessBefore(v);
}

function lotShare({ $, fact }: Values): string {
  const share = `the lot's ${$('lotBond')} of the defaulter's ${$('bond')} bond`;
  return `${percent(fact('rate'))} × its ${$('requirement')} requirement × ${share}`;
}

const TEMPLATES: Record<string, (values: Values) => string> = {
  'customer-collateral': (v) =>
    `${lossOrGain(v, 'loss', "the pool's")}, against its ${v.$('collateral')} of collateral, ` +
    `uses ${v.$('used')}${lessBefore(v)}`,
  'defaulter-collateral': defaulterCollateral,
  'cme-contribution': ({ $ }) =>
    `the lesser of the ${$('need')} needed and the ${$('available')} left in this cooling-off period`,
  'pro-rata': (v) => proRata(v, 'available'),
  'ranked-deposits': (v) => proRata(v, `of ${v.fact('rank')} deposits`),
  'ranks-redone': (v) =>
    `with the new ranks, ${v.$('own')} of the ${v.$('available')} of ${v.fact('rank')} deposits × ` +
    `${v.$('taken')} taken from them is ${v.$('share')}${lessBefore(v)}`,
  'base-assessment': (v) =>
    `${proRata(v, 'that can still be assessed')} (its ${v.$('requirement')} requirement bears ` +
    `${percent(v.fact('defaultCap'))} for one default, ${percent(v.fact('periodCap'))} in a period)`,
  'irs-assessment': ({ $, amount }) =>
    amount('maximum') === undefined
      ? `${$('requirement')} of the ${$('requirements')} required of members below their maximum × ` +
        `${$('spread')} left to them of the ${$('need')} needed`
      : `all the ${$('maximum')} left under its maximum, toward the ${$('need')} needed`,
  'tranche-cme': (v) =>
    `the segments of CME's ${v.$('available')} that are open to a Loss of ${v.$('need')} give ` +
    `${v.$('share')}${lessBefore(v)}`,
  'tranche-deposits': trancheDeposits,
  'tranche-assessment': (v) =>
    `${v.$('own')} of the ${v.$('available')} that can be assessed × ${v.$('taken')} called${lessBefore(v)}`,
  contribution: (v) => proRata(v, 'offered'),
  haircut: ({ $, amount }) => {
    const taken = amount('taken') === amount('need') ? 'short' : `toward the ${$('need')} short`;
    const cut = `a collect of ${$('collect')} of the ${$('collects')} in all × ${$('taken')} ${taken}`;
    return amount('gain') === undefined
      ? cut
      : `its gain of ${$('gain')} of its pool's ${$('gains')} × the pool's cut of ${$('cut')}, which is ${cut}`;
  },
  payback: ({ $ }) =>
    `${$('own')} of the ${$('outstanding')} paid in this layer × ${$('repaid')} paid back`,
  recovery: ({ $ }) =>
    `${$('own')} of the ${$('outstanding')} still unpaid in this rank × ${$('repaid')} of the ` +
    `${$('recovery')} recovered`,
  'rank-stated': ({ $ }) => `${$('amount')}, as stated`,
  'rank-winner': (v) => `it won the auction: ${lotShare(v)}`,
  'rank-no-bid': (v) => `it had to bid, and made no valid bid: ${lotShare(v)}`,
  'rank-poor-bid': (v) =>
    `its Bid Ratio was ${percent(v.fact('bidRatio'))} or more: ${lotShare(v)}`,
  'rank-hedge': ({ $, fact }) =>
    `${percent(fact('rate'))} × the lesser requirement of ${$('requirement')} × a ${fact('currency')} ` +
    `shortfall of ${$('shortfall')} in ${$('shortfalls')} × a bond of ${$('bond')} in ${$('allBonds')} × ` +
    `an award of ${$('award')} in ${$('notional')}`,
};

/** Explains one event's rows. Most amounts repeat from row to row, and are spelt once. */
export function rowExplainer(
  working: Working,
): (amount: Cents | undefined, own?: Record<string, Cents>) => string {
  const template = TEMPLATES[working.template];
  if (!template) throw new Error(`No wording for the working "${working.template}"`);
  const missing = (name: string): never => {
    throw new Error(`The working "${working.template}" has no "${name}"`);
  };
  const latest = new Map<string, { cents: Cents; text: string }>();
  const spell = (name: string, cents: Cents): string => {
    let spelt = latest.get(name);
    if (spelt?.cents !== cents) latest.set(name, (spelt = { cents, text: exactDollars(cents) }));
    return spelt.text;
  };
  const fact = (name: string): string => working.facts?.[name] ?? missing(name);
  return (figure, own = {}) => {
    const amount = (name: string): Cents | undefined =>
      own[name] ?? (name === 'amount' ? figure : undefined) ?? working.amounts[name];
    return template({ amount, $: (name) => spell(name, amount(name) ?? missing(name)), fact });
  };
}

/** A figure's arithmetic in words, from its event's working and its row's own values. */
export function explainWorking(working: Working, own?: Record<string, Cents>): string {
  return rowExplainer(working)(undefined, own);
}
