import { getLiveness, getMetrics, getReadiness } from '@clearfall/contracts';
import type { Health } from '@clearfall/runtime';
import { Controller, Header, Inject } from '@nestjs/common';
import { Handles } from '../http/handles';
import { Refusal } from '../http/refusal';
import { VITALS, type Vitals } from '../provided';

@Controller()
export class HealthController {
  constructor(@Inject(VITALS) private readonly vitals: () => Promise<Vitals>) {}

  @Handles(getLiveness)
  live(): Promise<Health> {
    return this.check('live');
  }

  @Handles(getReadiness)
  ready(): Promise<Health> {
    return this.check('ready');
  }

  @Handles(getMetrics)
  @Header('content-type', 'text/plain; version=0.0.4; charset=utf-8')
  async metrics(): Promise<string> {
    return (await this.vitals()).metrics();
  }

  private async check(quality: 'live' | 'ready'): Promise<Health> {
    const health = await (await this.vitals()).health();
    if (!health[quality]) throw new Refusal('unavailable', health.problems.join(' '));
    return health;
  }
}
