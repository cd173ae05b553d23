import { isStudy, writeStudy } from "@gridloom/study";
import { readYamlStudy } from "@gridloom/study/yaml";

export const expected = [true, false];

export async function use(name: string) {
  const { study } = await readYamlStudy("town.yaml");
  await writeStudy(`${name}.sqlite`, { formulation: "network", study });
  return [isStudy(`${name}.sqlite`), isStudy("town.sqlite")];
}
