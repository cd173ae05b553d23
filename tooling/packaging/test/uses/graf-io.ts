import { openGraf, writeGraf } from "@gridloom/graf-io";

export const expected = [30, 3];

export function use(name: string) {
  writeGraf(`${name}.hdr`, [10, 1, 30, 3], { agents: ["Gas", "Wind"], unit: "GWh", stages: 2 });
  const reader = openGraf(`${name}.hdr`);
  const values = [...reader.read(2, 1)];
  reader.close();
  return values;
}
