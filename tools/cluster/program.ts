import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { waitFor } from './readiness';

export interface Launch {
  name: string;
  command: string;
  args: string[];
  options?: SpawnOptions;
  logFile: string;
  /** Throws until the program is ready for work. */
  check: () => Promise<unknown>;
  /** The signal that ends it at once, with all its children. */
  killSignal?: NodeJS.Signals;
  /** Told when a program that was ready ends without being asked to. */
  onCrash?: () => void;
}

const STOP_GRACE_MS = 30_000;

const running = new Set<Program>();
process.on('exit', () => running.forEach((program) => void program.kill()));

/** A child process that can be started again, and that ends when this process does. */
export class Program {
  private child: ChildProcess | undefined;
  private ended: Promise<number | null> = Promise.resolve(null);
  private wasReady = false;

  constructor(private readonly launch: Launch) {}

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** All that it has printed, over every start. */
  log(): string {
    return readFileSync(this.launch.logFile, 'utf8');
  }

  async start(): Promise<void> {
    const child = this.child ?? this.spawn();
    await waitFor(this.launch.name, this.launch.check, () => {
      if (this.child !== child) throw new Error(`${this.launch.name} ended as it started.`);
    }).catch((cause: Error) => {
      throw new Error(`${cause.message} Its log ends:\n${this.log().slice(-3000)}`, { cause });
    });
    this.wasReady = true;
  }

  async kill(): Promise<void> {
    await this.signal(this.launch.killSignal ?? 'SIGKILL');
  }

  /** Sends SIGTERM, and gives the exit status: null if it had to be killed. */
  async stop(): Promise<number | null> {
    const timer = setTimeout(() => void this.kill(), STOP_GRACE_MS);
    return this.signal('SIGTERM').finally(() => clearTimeout(timer));
  }

  private signal(signal: NodeJS.Signals): Promise<number | null> {
    this.wasReady = false;
    this.child?.kill(signal);
    return this.ended;
  }

  private spawn(): ChildProcess {
    const { command, args, options, logFile, onCrash } = this.launch;
    const log = openSync(logFile, 'a');
    const child = spawn(command, args, { ...options, stdio: ['ignore', log, log] });
    closeSync(log);
    running.add(this);
    this.ended = new Promise<number | null>((resolve) => {
      child.once('exit', resolve).once('error', () => resolve(null));
    }).finally(() => {
      running.delete(this);
      this.child = undefined;
      if (this.wasReady) onCrash?.();
    });
    return (this.child = child);
  }
}
