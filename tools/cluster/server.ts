/** Something running that a fault test can take away and bring back, with its data and address. */
export interface Server {
  /** Ends it with no chance to tidy up, as a power cut would. */
  kill(): Promise<void>;
  /** Starts it if it is not running, and waits until it is ready. */
  start(): Promise<void>;
  /** Kills it, then starts it. */
  restart(): Promise<void>;
}

export interface Broker extends Server {
  readonly brokers: string[];
}

export interface Database extends Server {
  /** The superuser's connection. */
  readonly url: string;
}

export function server(kill: () => Promise<void>, start: () => Promise<void>): Server {
  return { kill, start, restart: () => kill().then(start) };
}
