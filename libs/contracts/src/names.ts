// Free of zod, so that the rules can use these without loading it.

export const WATERFALLS = ['base', 'irs'] as const;

/** In the order that a loss reaches them. */
export const LAYERS = [
  'customer-collateral',
  'defaulter-collateral',
  'cme-contribution',
  'guaranty-fund',
  'assessment',
  'voluntary-contribution',
  'gains-haircut',
] as const;

/** What a sweep counts, in the order that a loss reaches them. */
export const SWEPT_LAYERS = [
  'cme-contribution',
  'guaranty-fund',
  'assessment',
  'gains-haircut',
  'uncovered',
] as const;
export type SweptLayer = (typeof SWEPT_LAYERS)[number];

export const RULES_SERVICES = [
  'default-management',
  'waterfall',
  'settlement',
  'tear-up',
  'recovery',
] as const;

/** The party of the CME contribution, and the owner of what no member may see. No member's id. */
export const CLEARING_HOUSE = 'CME';

/** The product class of whatever names no other (802.A.4.i, before 24-513). */
export const BASE_PRODUCT_CLASS = 'base';

/** Stands for a product class on a loss that cannot be attributed to one (802.B). */
export const ALL_PRODUCT_CLASSES = 'all';

/** What a sweep's options are when left out, on the command line and in the API alike. */
export const SWEEP_DEFAULTS = {
  defaults: 2,
  reverseDefaults: 3,
  worstMoves: 250,
  upTo: 100,
  paths: 1000,
  days: 5,
  seed: 1,
} as const;

/** They keep the number of any slice or path within 32 bits. */
export const SWEEP_LIMITS = {
  drawn: 1_000_000,
  trials: 1e12,
  paths: 1e9,
  upTo: 10_000,
  days: 250,
  threads: 256,
} as const;
