import * as api from '@clearfall/contracts';
import { quoted } from '@clearfall/input';
import { Controller, Inject } from '@nestjs/common';
import { Checked, Handles, type Asked } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Tokens } from '../sign-in/tokens';
import { Drills } from './drills';
import { DrillRecord } from './record';
import { DrillViews } from './views';

const DAYS_AN_INVITATION_LASTS = 30;
const USUAL_NAMES = { committee: 'Oversight Committee', observer: 'Observer' };

const seatOf = ({ name, role, member }: api.Token): string =>
  `${name} (${member === undefined ? role : `member ${member}`})`;

/** An invitation is a token that is confined to the drill's run. */
@Controller()
export class InvitationsController {
  constructor(
    @Inject(Drills) private readonly drills: Drills,
    @Inject(DrillViews) private readonly views: DrillViews,
    @Inject(DrillRecord) private readonly record: DrillRecord,
    @Inject(Tokens) private readonly tokens: Tokens,
  ) {}

  @Handles(api.invite)
  async invite(
    @Checked() { params, body, caller }: Asked<typeof api.invite>,
  ): Promise<api.IssuedToken> {
    const { sight } = await this.views.seenBy(caller, params.run);
    if (body.role === 'member' && !sight.members.some(({ id }) => id === body.member)) {
      throw new Refusal('bad-input', `The drill has no member ${quoted(body.member)}.`);
    }
    const name = body.name ?? (body.role === 'member' ? body.member : USUAL_NAMES[body.role]);
    const terms = { name, run: params.run, days: DAYS_AN_INVITATION_LASTS };
    const token = await this.tokens.issue({ ...body, ...terms });
    await this.note(params.run, caller, 'invite', `${seatOf(token)} is invited.`);
    return token;
  }

  @Handles(api.listInvitations)
  async list(
    @Checked() { params }: Asked<typeof api.listInvitations>,
  ): Promise<api.RouteReply<typeof api.listInvitations>> {
    const { run } = await this.drills.get(params.run);
    return { invitations: await this.tokens.confinedTo(run.id) };
  }

  @Handles(api.revokeInvitation)
  async revoke(
    @Checked() { params, caller }: Asked<typeof api.revokeInvitation>,
  ): Promise<api.Token> {
    const { run } = await this.drills.get(params.run);
    const invited = (await this.tokens.confinedTo(run.id)).some(({ id }) => id === params.token);
    const token = invited ? await this.tokens.revoke(params.token) : undefined;
    if (!token) throw new Refusal('not-found', `The drill has no invitation ${params.token}.`);
    await this.note(run.id, caller, 'revoke', `The invitation of ${seatOf(token)} is revoked.`);
    return token;
  }

  private note(run: string, actor: api.Caller, action: string, text: string): Promise<void> {
    return this.record.add(run, { actor, action, said: [{ text, owner: api.CLEARING_HOUSE }] });
  }
}
