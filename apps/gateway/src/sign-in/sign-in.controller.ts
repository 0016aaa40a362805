import * as api from '@clearfall/contracts';
import { Controller, Inject } from '@nestjs/common';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Tokens } from './tokens';

@Controller()
export class SignInController {
  constructor(@Inject(Tokens) private readonly tokens: Tokens) {}

  @Handles(api.whoAmI)
  whoAmI(@Checked() { caller }: Asked<typeof api.whoAmI>): api.Caller {
    return caller;
  }

  @Handles(api.issueToken)
  issue(@Checked() { body }: Asked<typeof api.issueToken>): Promise<api.IssuedToken> {
    return this.tokens.issue(body);
  }

  @Handles(api.listTokens)
  list(
    @Checked() { query }: Asked<typeof api.listTokens>,
  ): Promise<api.RouteReply<typeof api.listTokens>> {
    return this.tokens.list(query);
  }

  @Handles(api.revokeToken)
  async revoke(@Checked() { params }: Asked<typeof api.revokeToken>): Promise<api.Token> {
    const token = await this.tokens.revoke(params.token);
    if (!token) throw new Refusal('not-found', `There is no token ${params.token}.`);
    return token;
  }
}
