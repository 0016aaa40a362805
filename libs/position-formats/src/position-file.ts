import type { IsoDate } from '@clearfall/calendar';
import type { AccountClass } from '@clearfall/contracts';
import type { Problem } from '@clearfall/input';

export type PositionFormat = 'table' | 'core' | 'fixml' | 'fix' | 'span' | 'irs-trade-register';

/** An account, with whatever the file says of it. `line` is where it is first named. */
export interface FileAccount {
  /** Its place in the file's `accounts`. */
  index: number;
  id: string;
  line: number;
  member?: string;
  class?: AccountClass;
  /** Set by the trade register. */
  waterfall?: 'irs';
}

/** A contract, with whatever the file says of it. Numbers are plain decimals. */
export interface FileContract {
  /** Its place in the file's `contracts`. */
  index: number;
  id: string;
  line: number;
  /** In a clearing file, `EXCHANGE:CODE`. */
  product?: string;
  multiplier?: string;
  /** The settlement price on the file's date, and the one before. */
  price?: string;
  priorPrice?: string;
  currency?: string;
  /** An option is a contract of its own, marked by its settlement price. */
  isOption?: boolean;
}

/** Called for each row, in the file's order. Rows for one pair add up. */
export type PositionHandler = (
  account: FileAccount,
  contract: FileContract,
  quantity: number,
  line: number,
) => void;

/** A trade of the IRS trade register. It is not repriced: its net cash flow is its variation. */
export interface RegisterTrade {
  line: number;
  id: string;
  account: FileAccount;
  date: IsoDate;
  currency: string;
  /** Positive if the account receives leg 1, and negative if it pays it. A plain decimal. */
  notional: string;
  /** In `currency`, positive in the account's favour. Plain decimals. */
  netCashFlow: string;
  npv: string;
}

/** All that a position file says, but for its rows. */
export interface PositionFile {
  format: PositionFormat;
  /** The very objects that the handler was given, in the order first met. */
  accounts: FileAccount[];
  contracts: FileContract[];
  /** Only the trade register has any. It gives the handler no rows. */
  trades: RegisterTrade[];
  /** The business date, if the file states one. Of a register, the latest. */
  date?: IsoDate;
  /** Whether a FIXML batch calls itself a full snapshot (`ProcMode` 1), and not an update. */
  isSnapshot?: boolean;
  /** When the last FIXML or FIX header says that it was first sent, as it is spelt there. */
  sentAt?: string;
  /** The ids of its FIX or FIXML reports. */
  reportIds: string[];
  /** Read, but worth a warning. */
  notes: Problem[];
}
