import { InputError, quote } from "@gridloom/diagnostics";
import type { Attribute } from "@gridloom/schema-conventions";
import { encodeValue } from "@gridloom/timeseries";
import type { CollectionStore } from "./elements/collection-store";
import { findAttribute } from "./names";
import { quoteName, type Session } from "./session";

const FILE_NAME = /^[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*(\.[a-z]+)?$/;

/** The table's one row, with this column alone, or undefined if it has none. */
function onlyRow(session: Session, { table, name }: Attribute): unknown[] | undefined {
  const rows = session.rows(`SELECT ${quoteName(name)} FROM ${quoteName(table)} LIMIT 2`);
  if (rows.length <= 1) return rows[0];
  throw new InputError("several-file-rows", "A table of series files may have one row, but this has more.", {
    place: { file: session.file, table },
    hint: "Delete the others.",
  });
}

function checkName(value: unknown, column: string): string | null {
  const name = encodeValue("text", value, { column });
  if (name === null || (typeof name === "string" && FILE_NAME.test(name))) return name;
  throw new InputError("invalid-file-name", `${quote(String(name))} is not a bare file name.`, {
    place: { column },
    hint: "Use a letter, then letters, digits and single underscores, then any lower-case extension, as in wind_2030.csv.",
  });
}

export function readSeriesFile({ session, collection }: CollectionStore, name: string): string | null {
  const stored = onlyRow(session, findAttribute(collection, name, ["file"]))?.[0] ?? null;
  return stored === null ? null : String(stored);
}

export function setSeriesFiles({ session, collection }: CollectionStore, names: object): void {
  const given = Object.entries(names)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({
      attribute: findAttribute(collection, name, ["file"]),
      cell: checkName(value, name),
    }));
  // A collection may have a files table under both the present name and the former.
  for (const table of new Set(given.map(({ attribute }) => attribute.table))) {
    const own = given.filter(({ attribute }) => attribute.table === table);
    const columns = own.map(({ attribute }) => quoteName(attribute.name));
    const sql = onlyRow(session, own[0].attribute)
      ? `UPDATE ${quoteName(table)} SET ${columns.map((column) => `${column} = ?`)}`
      : `INSERT INTO ${quoteName(table)} (${columns}) VALUES (${columns.map(() => "?")})`;
    session.run(
      sql,
      own.map(({ cell }) => cell),
    );
  }
}
