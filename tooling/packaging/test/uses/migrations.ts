import { migrate, migrationStatus } from "@gridloom/migrations";

export const expected = 1;

export function use(name: string) {
  const migrations = [{ version: 1, up: "CREATE TABLE plant (name TEXT)", down: "DROP TABLE plant" }];
  migrate(`${name}.sqlite`, migrations);
  return migrationStatus(`${name}.sqlite`, migrations).version;
}
