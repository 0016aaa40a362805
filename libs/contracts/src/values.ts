import { formatCents, parseCents } from '@clearfall/money';
import * as z from 'zod';
import { LAYERS, WATERFALLS } from './names';

// A value's `kind` tells the scenario reader how people may spell it, or what it must refer to.

const money = { decode: parseCents, encode: formatCents };

/** `bigint` cents inside, text with two decimals on the wire. */
export const SignedAmount = z
  .codec(z.string().regex(/^-?\d+\.\d\d$/), z.bigint(), money)
  .meta({ kind: 'signed-amount' });
export const Amount = z
  .codec(z.string().regex(/^\d+\.\d\d$/), z.bigint(), money)
  .meta({ kind: 'amount' });

/** Prices and ratios are plain decimals as text, never floats. */
export const Price = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .meta({ kind: 'price' });
const unsigned = z.string().regex(/^\d+(\.\d+)?$/);
/** Above zero: a multiplier, or dollars per unit of a currency. */
export const Factor = unsigned.meta({ kind: 'factor' });
/** `2.75`, which a scenario may spell `275%`. */
export const Ratio = unsigned.meta({ kind: 'ratio' });
/** A ratio above 0 and at most 1. */
export const Share = unsigned.meta({ kind: 'share' });
/** Whole contracts, negative for short. */
export const Quantity = z.int().meta({ kind: 'quantity' });
export const Count = z.int().min(0).meta({ kind: 'count' });

export const CalendarDate = z
  .string()
  .regex(/^\d{4}-\d\d-\d\d$/)
  .meta({ kind: 'date' });
/** `HH:MM`, Eastern time. */
export const ClockTime = z
  .string()
  .regex(/^([01]\d|2[0-3]):[0-5]\d$/)
  .meta({ kind: 'time' });
export const Currency = z
  .string()
  .regex(/^[A-Z]{3}$/)
  .meta({ kind: 'currency' });

const id = z.string().min(1);
/** Introduces a name. The kinds after it refer to one. */
export const Id = id.meta({ kind: 'id' });
export const MemberId = id.meta({ kind: 'member' });
export const AccountId = id.meta({ kind: 'account' });
export const ContractId = id.meta({ kind: 'contract' });
export const ProductId = id.meta({ kind: 'product' });
export const ProductClass = id.meta({ kind: 'product-class' });
/** A member, or else a customer's account. */
export const PartyId = id.meta({ kind: 'party' });

export const Waterfall = z.enum(WATERFALLS);
export type Waterfall = z.output<typeof Waterfall>;
export const Layer = z.enum(LAYERS);
export type Layer = z.output<typeof Layer>;
export const Session = z.enum(['intraday', 'end-of-day']);
export type Session = z.output<typeof Session>;
