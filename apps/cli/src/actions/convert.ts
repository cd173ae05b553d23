import { type ConvertOptions, convert } from "@gridloom/runner";
import type { Context, Outcome } from "../outcome";

export async function convertAction(
  from: string,
  to: string,
  options: ConvertOptions,
  context: Context,
): Promise<Outcome> {
  const { files, text, diagnostics } = await convert(from, to, {
    ...options,
    onProgress: ({ done, total }) => context.progress(to, done, total),
  });
  if (text !== undefined) return { text: text.trimEnd(), json: { files, text }, diagnostics };
  return {
    text: `Wrote ${files.length <= 3 ? files.join(", ") : `${files.length} files to ${to}`}`,
    json: { files },
    diagnostics,
  };
}
