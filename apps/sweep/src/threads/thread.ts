import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Workbench } from './workbench';

/** Beside the bundle that starts it. */
export const THREAD_FILE = 'sweep-thread.cjs';

/** A `Workbench` on another thread. It takes one call at a time. */
export interface Thread {
  call<Method extends keyof Workbench>(
    method: Method,
    ...values: Parameters<Workbench[Method]>
  ): Promise<ReturnType<Workbench[Method]>>;
  /** Fails the call in hand. The next call starts afresh, with no job loaded. */
  stop(): Promise<void>;
}

class WorkerThread implements Thread {
  private worker?: Worker;
  private caller?: { resolve(value: never): void; reject(error: unknown): void };

  call(method: keyof Workbench, ...values: unknown[]): Promise<never> {
    return new Promise((resolve, reject) => {
      this.caller = { resolve, reject };
      (this.worker ??= this.start()).postMessage([method, values]);
    });
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.lose(worker, new Error('The worker thread was stopped.'));
    await worker?.terminate();
  }

  private start(): Worker {
    const worker: Worker = new Worker(fileURLToPath(new URL(THREAD_FILE, import.meta.url)))
      .on('message', (value) => worker === this.worker && this.caller?.resolve(value as never))
      .on('error', (error) => this.lose(worker, error))
      .on('exit', () => this.lose(worker, new Error('The worker thread ended.')));
    return worker;
  }

  private lose(worker: Worker | undefined, cause: unknown): void {
    if (worker !== this.worker) return;
    this.worker = undefined;
    this.caller?.reject(cause);
  }
}

export const startThread = (): Thread => new WorkerThread();
