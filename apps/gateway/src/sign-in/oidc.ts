import { Caller, type Role } from '@clearfall/contracts';
import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import * as z from 'zod';
import { Refusal } from '../http/refusal';

export interface OidcSettings {
  issuer: string;
  audience: string;
  roleClaim: string;
  memberClaim: string;
}

// No HMAC: a public key must never serve as a shared secret.
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => `${family}${bits}`))
  .concat('EdDSA', 'Ed25519');
const CLOCK_TOLERANCE_SECONDS = 30;
const DISCOVERY_TIMEOUT_MS = 5000;
const STRONGEST_FIRST: Role[] = ['operator', 'committee', 'observer', 'member', 'feed'];

/** Whoever can change the issuer's keys on their way can sign any token. */
export function isSafeAddress(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, hostname } = new URL(address);
  const loopback = ['127.0.0.1', '[::1]', 'localhost'].includes(hostname);
  return protocol === 'https:' || (protocol === 'http:' && loopback);
}

/** A claim by its whole name, or else by a path such as `realm_access.roles`. */
function claim(payload: JWTPayload, name: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    (value as Record<string, unknown> | null | undefined)?.[key];
  return payload[name] ?? name.split('.').reduce(step, payload);
}

/** Checks bearer tokens that the configured issuer signed. */
export class OidcIssuer {
  private keys?: Promise<JWTVerifyGetKey>;

  constructor(private readonly settings: OidcSettings) {}

  async identify(token: string): Promise<{ subject: string; caller: Caller } | undefined> {
    const payload = await this.verify(token);
    if (!payload) return undefined;
    const { roleClaim, memberClaim } = this.settings;
    const held = [claim(payload, roleClaim)].flat();
    const role = STRONGEST_FIRST.find((name) => held.includes(name));
    if (!role) throw new Refusal('forbidden', `The token's "${roleClaim}" claim names no role.`);
    const member = role === 'member' ? (claim(payload, memberClaim) ?? '') : undefined;
    const subject = String(payload.sub);
    const name = [payload.preferred_username, payload.email, subject].find(
      (text) => Caller.shape.name.safeParse(text).success,
    );
    const caller = Caller.safeParse({ name, role, member });
    if (caller.success) return { subject, caller: caller.data };
    const missing = name === undefined ? 'sub' : memberClaim;
    throw new Refusal('forbidden', `The token needs text in its "${missing}" claim.`);
  }

  private async verify(token: string): Promise<JWTPayload | undefined> {
    const { issuer, audience } = this.settings;
    try {
      const { payload } = await jwtVerify(token, (...args) => this.keyFor(...args), {
        issuer,
        audience,
        algorithms: ALGORITHMS,
        requiredClaims: ['exp', 'sub'],
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      return payload;
    } catch (error) {
      if (error instanceof Refusal) throw error;
      return undefined;
    }
  }

  private async keyFor(
    ...args: Parameters<JWTVerifyGetKey>
  ): Promise<Awaited<ReturnType<JWTVerifyGetKey>>> {
    try {
      this.keys ??= this.discover().catch((error: unknown) => {
        this.keys = undefined;
        throw error;
      });
      return await (
        await this.keys
      )(...args);
    } catch (error) {
      const tokensFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys;
      if (tokensFault) throw error;
      const detail = `The OIDC issuer's keys cannot be read: ${(error as Error).message}`;
      throw new Refusal('unavailable', detail);
    }
  }

  private async discover(): Promise<JWTVerifyGetKey> {
    const { issuer } = this.settings;
    const address = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
    const response = await fetch(address, { signal: AbortSignal.timeout(DISCOVERY_TIMEOUT_MS) });
    if (!response.ok) throw new Error(`discovery answered ${response.status}`);
    const found = z
      .object({ issuer: z.literal(issuer), jwks_uri: z.string().refine(isSafeAddress) })
      .safeParse(await response.json());
    if (!found.success) throw new Error('discovery names another issuer, or no https jwks_uri');
    return createRemoteJWKSet(new URL(found.data.jwks_uri));
  }
}
