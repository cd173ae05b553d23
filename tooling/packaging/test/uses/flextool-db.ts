import { readFlexTool } from "@gridloom/flextool-db";

export const expected = [["gas", 150]];

export async function use() {
  const { model } = await readFlexTool("town.sqlite");
  return model.unit?.map(({ name, existing }) => [name, existing]);
}
