import * as api from '@clearfall/contracts';
import { Controller, Inject, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Checked, Handles, type Asked } from '../http/handles';
import type { SweepRequest } from './read-job';
import { summaryOf } from './sweep';
import { SweepOrders } from './sweep-orders';
import { Sweeps } from './sweeps';

type Starting = Pick<Asked<typeof api.startSweep>, 'upload' | 'headers' | 'caller'>;

@Controller()
export class SweepsController {
  constructor(
    @Inject(Sweeps) private readonly sweeps: Sweeps,
    @Inject(SweepOrders) private readonly orders: SweepOrders,
  ) {}

  @Handles(api.startSweep)
  startSweep(
    @Checked() asked: Asked<typeof api.startSweep>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.SweepSummary> {
    return this.start({ kind: 'sweep', query: asked.query }, asked, reply);
  }

  @Handles(api.startReverse)
  startReverse(
    @Checked() asked: Asked<typeof api.startReverse>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.SweepSummary> {
    return this.start({ kind: 'reverse', query: asked.query }, asked, reply);
  }

  @Handles(api.startPaths)
  startPaths(
    @Checked() asked: Asked<typeof api.startPaths>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.SweepSummary> {
    return this.start({ kind: 'paths', query: asked.query }, asked, reply);
  }

  @Handles(api.listSweeps)
  async list(
    @Checked() { query, caller }: Asked<typeof api.listSweeps>,
  ): Promise<api.RouteReply<typeof api.listSweeps>> {
    const { rows, next } = await this.sweeps.list(query);
    return { sweeps: rows.map((sweep) => summaryOf(sweep, caller)), next };
  }

  @Handles(api.getSweep)
  async get(
    @Checked() { params, query, caller }: Asked<typeof api.getSweep>,
  ): Promise<api.SweepSummary> {
    const now = await this.sweeps.get(params.sweep);
    return summaryOf(await this.sweeps.waitFor(now, query.wait * 1000), caller);
  }

  @Handles(api.cancelSweep)
  async cancel(
    @Checked() { params, caller }: Asked<typeof api.cancelSweep>,
  ): Promise<api.SweepSummary> {
    return summaryOf(await this.orders.cancel(params.sweep), caller);
  }

  @Handles(api.resumeSweep)
  async resume(
    @Checked() { params, caller }: Asked<typeof api.resumeSweep>,
  ): Promise<api.SweepSummary> {
    return summaryOf(await this.orders.resume(params.sweep), caller);
  }

  @Handles(api.deleteSweep)
  delete(@Checked() { params }: Asked<typeof api.deleteSweep>): Promise<void> {
    return this.orders.delete(params.sweep);
  }

  private async start(
    request: SweepRequest,
    { upload, headers, caller }: Starting,
    reply: FastifyReply,
  ): Promise<api.SweepSummary> {
    const key = headers['idempotency-key'];
    const sweep = await this.orders.start({ upload, request, caller, key });
    void reply.header('location', `/v1/sweeps/${sweep.id}`);
    return summaryOf(sweep, caller);
  }
}
