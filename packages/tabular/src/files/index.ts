export { fileError } from "./file-error";
export { type FileContent, OutputFile, type WriteOptions, writeCsvFile, writeFile } from "./output-file";
export { type FolderOptions, OutputFolder, writeFolder } from "./output-folder";
export { readBytes, readCsvFile, readTextFile, type SizeLimit, streamCsvFile } from "./read";
export { refuseSameFile } from "./same-file";
