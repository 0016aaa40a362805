const KEY = 'clearfall-token';

let inMemory: string | undefined;

/** A browser may refuse storage. The token then lasts as long as the page. */
function tolerantly<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}

/** A tab's own token comes first, so that a link's holder is never mistaken for another. */
export function storedToken(): string | undefined {
  return (
    inMemory ??
    tolerantly(() => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? undefined)
  );
}

export function keepToken(token: string, beyondThisTab: boolean): void {
  inMemory = token;
  tolerantly(() => (beyondThisTab ? localStorage : sessionStorage).setItem(KEY, token));
}

export function forgetToken(): void {
  const token = storedToken();
  inMemory = undefined;
  tolerantly(() => {
    sessionStorage.removeItem(KEY);
    if (localStorage.getItem(KEY) === token) localStorage.removeItem(KEY);
  });
}

/** Takes `#token=` out of the address, so that what is copied from there holds no secret. */
export function takeTokenFromAddress(): boolean {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return false;
  history.replaceState(null, '', location.pathname + location.search);
  keepToken(token, false);
  return true;
}

// A link that differs from the open page only in its fragment does not load the page again.
addEventListener('hashchange', () => takeTokenFromAddress() && location.reload());
