import { didYouMean, InputError, quote } from "@gridloom/diagnostics";
import { openGraf } from "@gridloom/graf-io";
import { addLink, findLink, grafLinks } from "../graf-links";
import type { Schema } from "../schema";
import type { StudyGrafLinks } from "../study";

export function grafLinkMethods(schema: Schema, save: () => void): StudyGrafLinks {
  const { document } = schema;
  return {
    grafLinks: () => grafLinks(document),
    hasGrafFile: (collection, attribute) => findLink(document, collection, attribute) !== undefined,
    linkSeriesToFile(collection, attribute, agentAttribute, path): void {
      schema.checkCollection(collection);
      addLink(schema, { collection, attribute, agentAttribute, path });
      save();
    },
    getGrafSeries(collection, attribute, query) {
      const link = findLink(document, collection, attribute);
      if (!link) {
        const linked = grafLinks(document).filter((other) => other.collection === collection);
        const hint = didYouMean(
          attribute,
          linked.map((other) => other.attribute),
        );
        throw new InputError(
          "no-graf-link",
          `${quote(attribute)} of ${collection} is not linked to a Graf file.`,
          { hint },
        );
      }
      using reader = openGraf(link.path);
      return reader.table(query);
    },
  };
}
