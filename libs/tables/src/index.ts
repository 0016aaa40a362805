export { type Content, type TextContent, withContent } from './content';
export type { Column, Layout } from './header';
export { readRecords, type Records, type TableRecord } from './records';
export { pastLimit } from './grid';
export { readTable, readTableContent, type RowHandler, type Table } from './table';
export { readXml, type XmlHandlers } from './xml';
