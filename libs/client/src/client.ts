import type { Route, RouteArguments, RouteReply } from '@clearfall/contracts';
import { isPassing, refusalOf, Unreachable } from './failures';

export interface ClientOptions {
  /** The server's address, which may end in a proxy's path. */
  url: string;
  token?: string;
  /** For how many milliseconds to try again once a server that has answered stops. Default: 0. */
  patience?: number;
}

interface Parts {
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  headers?: Record<string, string | undefined>;
  body?: unknown;
  upload?: string | Blob | FormData;
  signal?: AbortSignal;
}

export type Arguments<R extends Route> = RouteArguments<R> &
  Pick<Parts, 'signal'> &
  (R extends { upload: object } ? Required<Pick<Parts, 'upload'>> : unknown);

/** Calls any route of `@clearfall/contracts`, with that route's types. It needs only `fetch`. */
export class Client {
  private hasAnswered = false;

  constructor(private readonly options: ClientOptions) {}

  /** The reply as JSON. */
  async call<R extends Route>(route: R, given: Arguments<R>): Promise<RouteReply<R>> {
    const text = await this.text(route, given);
    return (text === '' ? undefined : JSON.parse(text)) as RouteReply<R>;
  }

  /** The reply exactly as it was sent. */
  text<R extends Route>(route: R, given: Arguments<R>): Promise<string> {
    const { headers, signal } = given as Parts;
    const read = async (): Promise<string> =>
      this.overNetwork((await this.open(route, given)).text(), signal);
    const repeatable = route.method === 'GET' || headers?.['idempotency-key'] !== undefined;
    return repeatable ? this.patiently(read) : read();
  }

  /** One attempt, with the body still to be read. */
  async open<R extends Route>(route: R, given: Arguments<R>): Promise<Response> {
    const parts = given as Parts;
    const { body, upload, signal } = parts;
    const request = fetch(this.address(route, parts), {
      method: route.method,
      headers: this.headers(parts),
      body: upload ?? (body === undefined ? undefined : JSON.stringify(body)),
      signal,
    });
    const response = await this.overNetwork(request, signal);
    this.hasAnswered = true;
    if (!response.ok) throw await refusalOf(response);
    return response;
  }

  /** Repeats `attempt` through a restart of the server. A wrong address fails at once. */
  async patiently<T>(attempt: () => Promise<T>): Promise<T> {
    let firstFailure: number | undefined;
    for (let pause = 100; ; pause = Math.min(pause * 2, 2000)) {
      try {
        return await attempt();
      } catch (error) {
        firstFailure ??= Date.now();
        const patient = Date.now() - firstFailure < (this.options.patience ?? 0);
        if (!patient || !isPassing(error)) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }

  private async overNetwork<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
    try {
      return await work;
    } catch (error) {
      throw signal?.aborted ? error : new Unreachable(this.options.url, error, !this.hasAnswered);
    }
  }

  private address(route: Route, { params = {}, query = {} }: Parts): string {
    const path = route.path.replace(/\{(\w+)\}/g, (_, name: string) =>
      encodeURIComponent(String(params[name])),
    );
    const search = new URLSearchParams();
    for (const [name, value] of Object.entries(query)) {
      for (const each of [value ?? []].flat()) search.append(name, String(each));
    }
    return `${this.options.url.replace(/\/+$/, '')}${path}${search.size > 0 ? `?${search}` : ''}`;
  }

  private headers({ headers = {}, body, upload }: Parts): Headers {
    const all = new Headers();
    for (const [name, value] of Object.entries(headers)) if (value) all.set(name, value);
    if (this.options.token) all.set('authorization', `Bearer ${this.options.token}`);
    if (body !== undefined) all.set('content-type', 'application/json');
    if (typeof upload === 'string') all.set('content-type', 'application/yaml');
    return all;
  }
}
