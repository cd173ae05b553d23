import { didYouMean, InputError } from "@gridloom/diagnostics";

export const expected = ["unknown-asset", 'Did you mean "demand"?'];

export function use() {
  const error = new InputError("unknown-asset", "No such asset.", { hint: didYouMean("demnad", ["demand"]) });
  return [error.code, error.diagnostics[0].hint];
}
