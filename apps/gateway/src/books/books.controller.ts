import * as api from '@clearfall/contracts';
import { BadInput } from '@clearfall/input';
import { Controller, Inject, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { download } from '../http/download';
import { type Asked, Checked, Handles } from '../http/handles';
import { Refusal } from '../http/refusal';
import { Jobs } from '../jobs/job';
import { BookLists } from './book-lists';
import { Books } from './books';
import { pageOfBook, tableOfBook } from './jobs';
import type { StoredVersion } from './stored-version';
import { Uploads } from './uploads';

type Reply<R extends api.Route> = Promise<api.RouteReply<R>>;

@Controller()
export class BooksController {
  constructor(
    @Inject(Books) private readonly books: Books,
    @Inject(BookLists) private readonly lists: BookLists,
    @Inject(Uploads) private readonly uploads: Uploads,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Handles(api.feedBook)
  async feed(
    @Checked() asked: Asked<typeof api.feedBook>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<api.Receipt> {
    const receipt = await this.uploads.receipt(await this.uploads.send(asked), asked.query.wait);
    if (receipt.status === 'rejected') throw new BadInput(receipt.problems);
    void reply.header('location', `/v1/receipts/${receipt.id}`);
    return receipt;
  }

  @Handles(api.getReceipt)
  receipt(@Checked() { params, query }: Asked<typeof api.getReceipt>): Promise<api.Receipt> {
    return this.uploads.receipt(params.receipt, query.wait);
  }

  @Handles(api.listBooks)
  list(@Checked() { query }: Asked<typeof api.listBooks>): Reply<typeof api.listBooks> {
    return this.lists.books(query);
  }

  @Handles(api.listBookVersions)
  versions(
    @Checked() { params, query }: Asked<typeof api.listBookVersions>,
  ): Reply<typeof api.listBookVersions> {
    return this.lists.versions(params.book, query);
  }

  @Handles(api.listBookPositions)
  async positions(
    @Checked() { params, query }: Asked<typeof api.listBookPositions>,
  ): Reply<typeof api.listBookPositions> {
    return this.jobs.run(pageOfBook, { version: await this.version(params), query });
  }

  @Handles(api.getBookTable)
  async table(@Checked() { params }: Asked<typeof api.getBookTable>): Promise<StreamableFile> {
    const { table } = params;
    const csv = await this.jobs.run(tableOfBook, { version: await this.version(params), table });
    return download(csv, 'text/csv; charset=utf-8', `${table}.csv`);
  }

  @Handles(api.listRejectedRecords)
  rejected(
    @Checked() { query }: Asked<typeof api.listRejectedRecords>,
  ): Reply<typeof api.listRejectedRecords> {
    return this.lists.rejected(query);
  }

  @Handles(api.deleteRejectedRecord)
  deleteRejected(@Checked() { params }: Asked<typeof api.deleteRejectedRecord>): Promise<void> {
    return this.lists.deleteRejected(params.number);
  }

  private async version(params: { book: string; version: number }): Promise<StoredVersion> {
    const { book: name, version } = params;
    const found = await this.books.find({ name, version });
    if (!('cause' in found)) return found;
    throw new Refusal('not-found', `There is no version ${version} of a book "${name}".`);
  }
}
