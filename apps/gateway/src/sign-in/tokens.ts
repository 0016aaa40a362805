import { randomUUID } from 'node:crypto';
import type { IssuedToken, Role, Token, TokenRequest } from '@clearfall/contracts';
import type { HostContext } from '@clearfall/runtime';
import { Inject, Injectable } from '@nestjs/common';
import { pageOf, type PageWanted } from '../http/page';
import { HOST } from '../provided';
import { hashOf, newSecret } from './secret';

interface Row {
  id: string;
  place: string;
  name: string;
  role: Role;
  member: string | null;
  run: string | null;
  issued: Date;
  expires: Date | null;
  revoked: Date | null;
}

function tokenOf({ id, name, role, member, run, issued, expires, revoked }: Row): Token {
  return {
    id,
    name,
    role,
    member: member ?? undefined,
    run: run ?? undefined,
    issuedAt: issued.toISOString(),
    expiresAt: expires?.toISOString(),
    revokedAt: revoked?.toISOString(),
  };
}

/** The issued tokens. Only a secret's hash reaches the database. */
@Injectable()
export class Tokens {
  constructor(@Inject(HOST) private readonly host: HostContext) {}

  async issue(request: TokenRequest): Promise<IssuedToken> {
    const { name, role, run = null, days = null } = request;
    const member = request.role === 'member' ? request.member : null;
    const secret = newSecret();
    const [row] = await this.host.database.query<[Row]>(
      `insert into tokens (id, hash, name, role, member, run, expires)
       values ($1, $2, $3, $4, $5, $6, now() + make_interval(days => $7)) returning *`,
      [randomUUID(), hashOf(secret), name, role, member, run, days],
    );
    return { ...tokenOf(row), secret };
  }

  async current(secret: string): Promise<Token | undefined> {
    const [row] = await this.host.database.query<Row[]>(
      `select * from tokens
       where hash = $1 and revoked is null and (expires is null or expires > now())`,
      [hashOf(secret)],
    );
    return row && tokenOf(row);
  }

  async list({ limit, cursor }: PageWanted): Promise<{ tokens: Token[]; next?: number }> {
    const found = await this.host.database.query<Row[]>(
      'select * from tokens where $1::bigint is null or place < $1 order by place desc limit $2',
      [cursor ?? null, limit + 1],
    );
    const { rows, next } = pageOf(found, limit);
    return { tokens: rows.map(tokenOf), next };
  }

  async confinedTo(run: string): Promise<Token[]> {
    const sql = 'select * from tokens where run = $1 order by place';
    return (await this.host.database.query<Row[]>(sql, [run])).map(tokenOf);
  }

  async revoke(id: string): Promise<Token | undefined> {
    const [[row]] = await this.host.database.query<[Row[]]>(
      'update tokens set revoked = coalesce(revoked, now()) where id = $1 returning *',
      [id],
    );
    return row && tokenOf(row);
  }
}
