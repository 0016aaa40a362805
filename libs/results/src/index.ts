export { resultsCsv } from './csv';
export { RESULT_TABLES, type ResultTable } from './tables';
export { resultsWorkbook } from './workbook';
