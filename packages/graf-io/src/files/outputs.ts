import { existsSync, realpathSync, renameSync, rmSync } from "node:fs";
import { fileError, OutputFile } from "@gridloom/tabular/files";
import { pairPaths } from "./paths";

/** Bytes that are written aside, and take their name only on `commit`. */
export type Output = Pick<OutputFile, "write" | "commit" | "close">;

/** Takes the old header away first, so that at no moment does it stand beside the new body. */
function replacePair(header: OutputFile, body: OutputFile, force: boolean | undefined): void {
  const old = force && existsSync(header.path) ? realpathSync(header.path) : null;
  const aside = `${header.temporaryPath}.old`;
  if (old !== null) renameSync(old, aside);
  try {
    body.commit();
  } catch (error) {
    if (old !== null) renameSync(aside, old);
    throw error;
  }
  header.commit();
  rmSync(aside, { force: true });
}

/** The body of a `.hdr` and `.bin` pair, which brings its header along. */
export function pairOutput(path: string, headerBytes: Uint8Array, force: boolean | undefined): Output {
  const paths = pairPaths(path);
  const header = new OutputFile(paths.header, { force });
  let body: OutputFile | undefined;
  const close = (): void => {
    body?.close();
    header.close();
  };
  const orDiscard = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      close();
      throw fileError(error, paths.header, "write");
    }
  };
  header.write(headerBytes);
  const opened = orDiscard(() => new OutputFile(paths.body, { force }));
  body = opened;
  return {
    write: (content, position) => orDiscard(() => opened.write(content, position)),
    commit: () => orDiscard(() => replacePair(header, opened, force)),
    close,
  };
}
