export { type ReadTulipaOptions, readTulipa, type TulipaStudy, tulipaLayout } from "./read/read-tulipa";
export { type WriteTulipaOptions, type WrittenTulipa, writeTulipa } from "./write/write-tulipa";
