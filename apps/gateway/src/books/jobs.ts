import { contractsCsv, positionsCsv, positionsPage } from '@clearfall/feeds';
import { job } from '../jobs/job';
import { pack } from '../jobs/packing';
import { contentOf, type StoredVersion } from './stored-version';

export const pageOfBook = job(
  'page-of-book',
  ({ version, query }: { version: StoredVersion; query: Parameters<typeof positionsPage>[1] }) =>
    positionsPage(contentOf(version), query),
);

export const tableOfBook = job(
  'table-of-book',
  ({ version, table }: { version: StoredVersion; table: 'positions' | 'contracts' }): Uint8Array =>
    Buffer.from((table === 'positions' ? positionsCsv : contractsCsv)(contentOf(version))),
);

export const packUpload = job('pack-upload', (bytes: Uint8Array) => pack(bytes).toString('base64'));
