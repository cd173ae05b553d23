import { InputError, quote } from "@gridloom/diagnostics";
import type { Outcome } from "../../outcome";
import { counted } from "../../output/numbers";
import { collectionNamed, parseElement } from "./arguments";
import { openForWriting } from "./open";

export function deleteAction(
  file: string,
  collection: string,
  text: string,
  { series }: { readonly series?: string },
): Outcome {
  using database = openForWriting(file);
  const element = parseElement(collectionNamed(database, collection), text);
  const subject = `${collection} ${typeof element === "string" ? quote(element) : element}`;
  if (series !== undefined) {
    const rows = database.deleteSeries(collection, series, element);
    return { text: `Deleted ${counted(rows, "row")} of ${series} from ${subject}.`, json: { rows } };
  }
  if (!database.delete(collection, element))
    throw new InputError("unknown-element", `There is no ${subject}.`);
  return { text: `Deleted ${subject}.`, json: {} };
}
