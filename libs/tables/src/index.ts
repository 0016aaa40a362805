export { type Content, type TextContent, withContent } from './content';
export { csvCell } from './csv-cell';
export { withNumbersQuoted } from './exact-json';
export type { Column, Layout } from './header';
export { readRecords, type Records, type TableRecord } from './records';
export { readTable, readTableContent } from './read-table';
export { isTotalsLabel } from './skipped-rows';
export type { RowHandler, Table } from './table';
export { readXml, type XmlHandlers } from './xml';
