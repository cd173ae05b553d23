export { parseWorkbook, readWorkbookFile, type Workbook, type WorkbookOptions } from "./read-workbook";
export { formatWorkbook, writeWorkbookFile } from "./write-workbook";
