export type { ParquetType } from "./column-types";
export { type ParquetOptions, writeParquetFile } from "./write-parquet";
