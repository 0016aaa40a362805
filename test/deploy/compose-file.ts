import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export interface ComposeService {
  image?: string;
  build?: { context: string; args: Record<string, string> };
  environment?: Record<string, string>;
  env_file?: string;
  ports?: string[];
  volumes?: string[];
  stop_grace_period?: string;
}

/** docker-compose.yml's services, with `${NAME:?}` and `${NAME:-default}` filled in. */
export function composeServices(
  variables: Record<string, string | undefined>,
): Record<string, ComposeService> {
  const text = readFileSync('docker-compose.yml', 'utf8').replaceAll(
    /\$\{(\w+):(?:\?|-([^}]*))\}/g,
    (_, name: string, fallback: string | undefined) => {
      const value = variables[name] || fallback;
      if (value === undefined) throw new Error(`${name} is required`);
      return value;
    },
  );
  return parse(text, { merge: true }).services;
}
