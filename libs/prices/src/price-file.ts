import type { IsoDate } from '@clearfall/calendar';
import type { Problem } from '@clearfall/input';

export interface PricePoint {
  date: IsoDate;
  /** A plain decimal, in the file's units. */
  price: string;
  line: number;
  /** The file's own digits, where float noise was taken out of them. */
  noisy?: string;
}

export interface PriceSeries {
  /** Its column's header, or its contract in a file with a row for each date and contract. */
  name: string;
  /** Oldest first, one for each date that has a price. */
  points: PricePoint[];
  /** The dates that have a row and no price, oldest first. */
  missing: IsoDate[];
  /** Cells that are no price. They matter only if this series is used: `chooseSeries` throws them. */
  problems: Problem[];
}

export interface Settlement {
  contract: string;
  product?: string;
  /** Left out where the file has none, which is not the same as 0. */
  price?: string;
  priorPrice?: string;
  line: number;
}

interface AnyPriceFile {
  file: string;
  /** Of dated settlements, one for each contract, with the prior price on the Business Day before. */
  series: PriceSeries[];
  notes: Problem[];
}

export type PriceFile =
  | (AnyPriceFile & { kind: 'series' })
  | (AnyPriceFile & { kind: 'settlements'; date?: IsoDate; settlements: Settlement[] });
