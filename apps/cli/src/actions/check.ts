import { check, type LoadOptions } from "@gridloom/runner";
import { EXIT, type Outcome } from "../outcome";
import { counted } from "../output/numbers";

export async function checkAction(input: string, options: LoadOptions): Promise<Outcome> {
  const { format, ok, diagnostics } = await check(input, options);
  const counts = (["error", "warning", "notice"] as const).flatMap((wanted) => {
    const count = diagnostics.filter(({ severity }) => severity === wanted).length;
    return count > 0 ? counted(count, wanted) : [];
  });
  return {
    text: `${input}: ${counts.join(", ") || "no faults found"}`,
    json: { status: ok ? "ok" : "error", format },
    diagnostics,
    exitCode: ok ? EXIT.done : EXIT.badInput,
  };
}
