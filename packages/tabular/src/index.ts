export type { Cell, Column, ColumnValues, Table } from "./table";
export { columnValues, rowCount, tableFromRows, toRecords } from "./table";
