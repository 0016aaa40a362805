import { generateKeyPair, UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startTestIssuer, type TestIssuer } from '../fixtures/test-issuer';
import { GatewaySettings } from '../settings';
import { OidcIssuer } from './oidc';

let issuer: TestIssuer;
beforeAll(async () => void (issuer = await startTestIssuer()));
afterAll(() => issuer.stop());

const checker = (roleClaim = 'role') =>
  new OidcIssuer({ issuer: issuer.url, audience: 'clearfall', roleClaim, memberClaim: 'firm' });

it('takes the role, the member and the name from the claims', async () => {
  const token = await issuer.sign({ role: 'member', firm: 'B', preferred_username: 'desk' });
  const caller = { name: 'desk', role: 'member', member: 'B' };
  expect(await checker().identify(token)).toEqual({ subject: 'user-1', caller });
});

it('takes the strongest role of a nested list', async () => {
  const token = await issuer.sign({ realm: { roles: ['staff', 'observer', 'operator'] } });
  expect((await checker('realm.roles').identify(token))?.caller.role).toBe('operator');
});

it('accepts no token that is expired, misdirected or not signed by the issuer', async () => {
  const role = 'operator';
  const claims = { role, iss: issuer.url, aud: 'clearfall', sub: 'x', exp: Date.now() / 1000 + 60 };
  const tokens = [
    await issuer.sign({ role, exp: Date.now() / 1000 - 120 }),
    await issuer.sign({ role, exp: undefined }),
    await issuer.sign({ role, aud: 'another-product' }),
    await issuer.sign({ role, iss: `${issuer.url}/another` }),
    await issuer.sign({ role }, (await generateKeyPair('ES256')).privateKey),
    await issuer.sign({ role }, new Uint8Array(32), 'HS256'),
    new UnsecuredJWT(claims).encode(),
    'not.a.token',
  ];
  for (const token of tokens) expect(await checker().identify(token)).toBeUndefined();
});

it('forbids a token with no role, and a member with no id', async () => {
  for (const claims of [{}, { role: 'admin' }, { role: 'member' }, { role: 'member', firm: 7 }]) {
    const identified = checker().identify(await issuer.sign(claims));
    await expect(identified).rejects.toMatchObject({ kind: 'forbidden' });
  }
});

it('says that the issuer is away, and recovers when it is back', async () => {
  const [oidc, token] = [checker(), await issuer.sign({ role: 'observer' })];
  issuer.down.on = true;
  await expect(oidc.identify(token)).rejects.toMatchObject({ kind: 'unavailable' });
  issuer.down.on = false;
  expect((await oidc.identify(token))?.caller.role).toBe('observer');
});

it('fetches no keys from an address that is not https', async () => {
  const careless = await startTestIssuer('ftp://127.0.0.1/keys');
  const oidc = new OidcIssuer({
    issuer: careless.url,
    audience: 'clearfall',
    roleClaim: 'role',
    memberClaim: 'firm',
  });
  const identified = oidc
    .identify(await careless.sign({ role: 'observer' }))
    .finally(careless.stop);
  await expect(identified).rejects.toThrow('no https jwks_uri');
});

it('refuses an issuer without an audience, or over plain HTTP', () => {
  const accepts = (CLEARFALL_OIDC_ISSUER: string, CLEARFALL_OIDC_AUDIENCE?: string) =>
    GatewaySettings.safeParse({ CLEARFALL_OIDC_ISSUER, CLEARFALL_OIDC_AUDIENCE }).success;
  expect(accepts('https://id.example', 'clearfall')).toBe(true);
  expect(accepts('https://id.example')).toBe(false);
  expect(accepts('http://id.example', 'clearfall')).toBe(false);
});
