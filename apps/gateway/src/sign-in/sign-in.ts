import { timingSafeEqual } from 'node:crypto';
import type { Caller } from '@clearfall/contracts';
import { Inject, Injectable } from '@nestjs/common';
import { SETTINGS } from '../provided';
import { oidcSettings, type GatewaySettings } from '../settings';
import { OidcIssuer } from './oidc';
import { hashOf, SECRET_PREFIX } from './secret';
import { Tokens } from './tokens';

export interface Identity {
  /** Tells callers apart, for the rate limit. Never a secret. */
  key: string;
  caller: Caller;
}

const OPERATOR: Identity = { key: 'operator', caller: { name: 'operator', role: 'operator' } };

@Injectable()
export class SignIn {
  private readonly operatorHash?: Buffer;
  private readonly issuer?: OidcIssuer;

  constructor(
    @Inject(Tokens) private readonly tokens: Tokens,
    @Inject(SETTINGS) settings: GatewaySettings,
  ) {
    const oidc = oidcSettings(settings);
    if (oidc) this.issuer = new OidcIssuer(oidc);
    if (settings.CLEARFALL_TOKEN) this.operatorHash = hashOf(settings.CLEARFALL_TOKEN);
  }

  /** Nothing is cached, so that a revoked token stops at once on every replica. */
  async identify(authorization = ''): Promise<Identity | undefined> {
    const secret = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (secret === undefined) return undefined;
    if (this.operatorHash && timingSafeEqual(hashOf(secret), this.operatorHash)) return OPERATOR;
    if (secret.startsWith(SECRET_PREFIX)) {
      const token = await this.tokens.current(secret);
      if (!token) return undefined;
      const { id, name, role, member, run } = token;
      return { key: `token ${id}`, caller: { name, role, member, run } };
    }
    const signed = await this.issuer?.identify(secret);
    return signed && { key: `subject ${signed.subject}`, caller: signed.caller };
  }
}
