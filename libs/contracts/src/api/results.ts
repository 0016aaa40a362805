import * as z from 'zod';
import { Report } from '../report';
import { Label } from './fields';
import type { Route } from './route';
import { RUN_READERS, RunParams } from './runs';

export const ReportReply = Report.meta({ id: 'Report' });

const read = {
  tag: 'Results',
  method: 'GET',
  roles: RUN_READERS,
  params: RunParams,
  refusals: {
    409: 'The run is neither finished nor open.',
    422: 'The rules rejected the scenario.',
  },
} as const;

export const getReport = {
  ...read,
  id: 'getReport',
  path: '/v1/runs/{run}/report',
  summary: "Read a run's report",
  description:
    'The bytes that `clearfall run --json` prints. An open run has a report of its cycles so ' +
    "far. A member gets the totals and its own rows, and no other member's.",
  reply: { status: 200, description: 'The report.', schema: ReportReply },
} as const satisfies Route;

export const getExplanation = {
  ...read,
  id: 'getExplanation',
  path: '/v1/runs/{run}/explanations/{party}',
  summary: "Explain a party's figures, each with its clause and arithmetic",
  params: RunParams.extend({
    party: Label.describe('A member, an account, `MEMBER/futures` or `CME`, percent-encoded.'),
  }),
  reply: { status: 200, description: 'What `clearfall explain` prints.', mediaType: 'text/plain' },
} as const satisfies Route;

export const getResultTable = {
  ...read,
  id: 'getResultTable',
  path: '/v1/runs/{run}/tables/{table}',
  summary: 'Download one table of the results as CSV',
  params: RunParams.extend({
    table: z.enum(['charges', 'recoveries', 'tear-ups', 'close-out-values', 'member-totals']),
  }),
  reply: { status: 200, description: 'What `run --csv` writes for it.', mediaType: 'text/csv' },
} as const satisfies Route;

export const getWorkbook = {
  ...read,
  id: 'getWorkbook',
  path: '/v1/runs/{run}/workbook',
  summary: 'Download the results as a workbook',
  reply: {
    status: 200,
    description: 'What `run --xlsx` writes.',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
} as const satisfies Route;

export const getReportPage = {
  ...read,
  id: 'getReportPage',
  path: '/v1/runs/{run}/report.html',
  summary: 'Download the report as one offline HTML file',
  description: 'It holds what `getReport` gives the same caller, and no more.',
  reply: { status: 200, description: 'What `run --html` writes.', mediaType: 'text/html' },
} as const satisfies Route;
