import type { Migration } from "@gridloom/sqlite-db";
import { V1_GRAPH } from "./v1-graph";
import { V1_NETWORK_ENTITIES } from "./v1-network-entities";
import { V1_NETWORK_LINKS } from "./v1-network-links";
import { V1_RUNS } from "./v1-runs";
import { V1_VARIANTS } from "./v1-variants";

const V1_CONFIGURATION = `
CREATE TABLE Configuration (
  id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL,
  formulation TEXT NOT NULL, behaviour TEXT, data_version INTEGER, layout TEXT
) STRICT;
`;

/** The scripts are literal, so that no change to a parameter's declaration can alter a released version. */
export const STUDY_MIGRATIONS: readonly Migration[] = [
  {
    version: 1,
    up: V1_CONFIGURATION + V1_NETWORK_ENTITIES + V1_NETWORK_LINKS + V1_VARIANTS + V1_GRAPH + V1_RUNS,
  },
];
