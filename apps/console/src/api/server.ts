const script = import.meta.url;

/** The gateway's address, with any proxy's path: every script is in its `assets/`. */
export const SERVER = new URL('..', script);

/** The whole address of a view, for sharing. */
export const addressOf = (path: string): string => new URL(`.${path}`, SERVER).href;

/** A link that also signs in. A browser sends its fragment to no server, nor in any referrer. */
export const signInLink = (path: string, token: string): string =>
  `${addressOf(path)}#token=${encodeURIComponent(token)}`;
