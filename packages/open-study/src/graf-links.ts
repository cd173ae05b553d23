import { dirname, relative, resolve, sep } from "node:path";
import { DiagnosticList, didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { openGraf } from "@gridloom/graf-io";
import { GRAF_LINKS, type StudyDocument } from "./document";
import type { Json, JsonObject } from "./json/value";
import { splitKey } from "./keys";
import type { Schema } from "./schema";

/** An attribute whose values, for all elements of a collection, are in a Graf file. */
export interface GrafLink {
  readonly collection: string;
  readonly attribute: string;
  /** The attribute that gives each element's agent name. */
  readonly agentAttribute: string;
  readonly path: string;
}

function readLink(document: StudyDocument, entry: JsonObject, index: number): GrafLink {
  const text = (what: string, json: Json | undefined): string => {
    if (typeof json === "string") return json;
    throw new InputError("bad-graf-link", `Entry ${index + 1} of ${GRAF_LINKS} has no ${what}.`, {
      place: { file: document.file },
    });
  };
  return {
    collection: text("classname", entry.get("classname")),
    attribute: text("vector", entry.get("vector")),
    agentAttribute: text("parmid", entry.get("parmid")),
    // A study saved on Windows has backslashes.
    path: resolve(
      dirname(document.file),
      text("binary", [entry.get("binary")].flat()[0])
        .replaceAll("\\", "/")
        .replaceAll("\0", ""),
    ),
  };
}

export function grafLinks(document: StudyDocument): GrafLink[] {
  return document.list(GRAF_LINKS).map((entry, index) => readLink(document, entry, index));
}

/** Without `attribute`, any link of the collection. The latest entry wins. */
export function findLink(
  document: StudyDocument,
  collection: string,
  attribute?: string,
): GrafLink | undefined {
  return grafLinks(document).findLast(
    (link) => link.collection === collection && link.attribute === (attribute ?? link.attribute),
  );
}

/** The agent of each element, in the elements' order. Refuses elements that the file lacks. */
export function agentsOfElements({ document }: Schema, link: GrafLink, agents: readonly string[]): string[] {
  const faults = new DiagnosticList();
  const known = new Set(agents);
  const names = document.elements(link.collection).map((element) => {
    const name = element.keys.get(link.agentAttribute);
    if (typeof name === "string" && known.has(name.trim())) return name.trim();
    const place = document.placeOf(element, link.agentAttribute);
    if (typeof name !== "string")
      faults.error("unmatched-agent", `It has no name to match an agent of ${link.path}.`, { place });
    else
      faults.error("unmatched-agent", `${quote(name)} is not an agent of ${link.path}.`, {
        place,
        hint: faults.errorCount < 20 ? didYouMean(name, known) : undefined,
      });
    return "";
  });
  faults.throwIfErrors();
  return names;
}

function checkOneAgentEach(schema: Schema, link: GrafLink): void {
  using reader = openGraf(link.path);
  const { agents } = reader.header;
  const names = new Set(agentsOfElements(schema, link, agents));
  const count = schema.document.list(link.collection).length;
  if (reader.storage.form !== "hdr") {
    throw new InputError("bad-graf-link", "A study can be linked only to a .hdr and .bin pair.", {
      place: { file: link.path },
      hint: "Convert it first.",
    });
  }
  if (names.size === count && agents.length === count) return;
  const spare = agents.find((agent) => !names.has(agent));
  const fault = spare === undefined ? "a name is repeated" : `none is named ${quote(spare)}`;
  throw new InputError(
    "unmatched-agent",
    `The ${count} elements of ${link.collection} must match the file's ${agents.length} agents, but ${fault}.`,
    { place: { file: link.path } },
  );
}

export function addLink(schema: Schema, link: GrafLink): void {
  const { document } = schema;
  const { collection, attribute, agentAttribute } = link;
  if (
    attribute === agentAttribute ||
    attribute === "reference_id" ||
    schema.relations.isRelation(collection, attribute)
  ) {
    throw new InputError(
      "bad-graf-link",
      `${quote(attribute)} identifies elements, so it cannot move to a Graf file.`,
    );
  }
  checkOneAgentEach(schema, link);
  const path = relative(dirname(resolve(document.file)), resolve(link.path)).replaceAll(sep, "/");
  const [, stem, extension = ""] = /^(.*?)(\.hdr|\.bin)?$/is.exec(path) ?? [];
  const binary = (/[A-Z]/.test(extension) ? [".HDR", ".BIN"] : [".hdr", ".bin"]).map(
    (ending) => stem + ending,
  );
  for (const entry of [...document.list(GRAF_LINKS)]) {
    if (entry.get("classname") === collection && entry.get("vector") === attribute) document.remove(entry);
  }
  document.append(
    GRAF_LINKS,
    new Map(Object.entries({ classname: collection, parmid: agentAttribute, vector: attribute, binary })),
  );
  for (const keys of document.list(collection)) {
    for (const key of keys.keys()) if (splitKey(key).name === attribute) keys.delete(key);
  }
  schema.forget(collection);
}
