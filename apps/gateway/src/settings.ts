import * as z from 'zod';
import { isSafeAddress, type OidcSettings } from './sign-in/oidc';

const MIB = 2 ** 20;

export const GatewaySettings = z
  .object({
    CLEARFALL_HOST: z.string().default('127.0.0.1').describe('The address to listen on.'),
    CLEARFALL_PORT: z.coerce.number().int().min(0).max(65535).default(8080).describe('Its port.'),
    CLEARFALL_TOKEN: z
      .string()
      .trim()
      .regex(/^[!-~]+$/, 'must be printable ASCII with no spaces')
      .optional()
      .describe("An operator's token. It is never stored."),
    CLEARFALL_BODY_LIMIT_MB: z.coerce
      .number()
      .positive()
      // PostgreSQL gives bytes back as hex, which must fit the longest string that V8 can make.
      .max(250)
      .default(200)
      .describe('The largest upload, in MiB.'),
    CLEARFALL_REQUESTS_PER_MINUTE: z.coerce
      .number()
      .int()
      .min(1)
      .default(60_000)
      .describe('Requests a minute from one token to one replica.'),
    CLEARFALL_STREAMS_PER_TOKEN: z.coerce
      .number()
      .int()
      .min(1)
      .default(1000)
      .describe('Streams that one token may have open on one replica.'),
    CLEARFALL_OIDC_ISSUER: z
      .string()
      .refine(isSafeAddress, 'must be an https address, or http on loopback')
      .optional()
      .describe("Accepts this issuer's bearer tokens."),
    CLEARFALL_OIDC_AUDIENCE: z.string().optional().describe('The `aud` that they must hold.'),
    CLEARFALL_OIDC_ROLE_CLAIM: z
      .string()
      .default('clearfall_role')
      .describe('The claim that holds the role, or a list with it.'),
    CLEARFALL_OIDC_MEMBER_CLAIM: z
      .string()
      .default('clearfall_member')
      .describe("The claim that holds a member's id."),
  })
  .refine((all) => !all.CLEARFALL_OIDC_ISSUER === !all.CLEARFALL_OIDC_AUDIENCE, {
    path: ['CLEARFALL_OIDC_AUDIENCE'],
    error: 'must be set if, and only if, CLEARFALL_OIDC_ISSUER is',
  });
export type GatewaySettings = z.output<typeof GatewaySettings>;

export function mostUploadBytes(settings: GatewaySettings): number {
  return Math.floor(settings.CLEARFALL_BODY_LIMIT_MB * MIB);
}

export function oidcSettings(settings: GatewaySettings): OidcSettings | undefined {
  const { CLEARFALL_OIDC_ISSUER: issuer, CLEARFALL_OIDC_AUDIENCE: audience } = settings;
  if (!issuer || !audience) return undefined;
  const { CLEARFALL_OIDC_ROLE_CLAIM: roleClaim, CLEARFALL_OIDC_MEMBER_CLAIM: memberClaim } =
    settings;
  return { issuer, audience, roleClaim, memberClaim };
}
