import * as api from '@clearfall/contracts';
import type { ReactNode } from 'react';
import { Download } from '../shell/download';
import { Menu } from '../shell/menu';

const TABLE_NAMES = {
  charges: 'Charges',
  recoveries: 'Recoveries',
  'tear-ups': 'Tear-ups',
  'close-out-values': 'Close-out values',
  'member-totals': 'Members’ totals',
};

export function RunDownloads({ id }: { id: string }): ReactNode {
  const params = { run: id };
  const stem = `run-${id.slice(0, 8)}`;
  return (
    <Menu label="Download">
      <Download route={api.getReportPage} given={{ params }} fileName={`${stem}.html`}>
        Report <small>HTML</small>
      </Download>
      <Download route={api.getWorkbook} given={{ params }} fileName={`${stem}.xlsx`}>
        Workbook <small>XLSX</small>
      </Download>
      <Download route={api.getReport} given={{ params }} fileName={`${stem}.json`}>
        Every figure <small>JSON</small>
      </Download>
      {api.getResultTable.params.shape.table.options.map((table) => (
        <Download
          key={table}
          route={api.getResultTable}
          given={{ params: { ...params, table } }}
          fileName={`${stem}-${table}.csv`}
        >
          {TABLE_NAMES[table]} <small>CSV</small>
        </Download>
      ))}
    </Menu>
  );
}
