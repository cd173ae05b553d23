import { readTulipa } from "@gridloom/tulipa-csv";

export const expected = true;

export async function use() {
  const { model } = await readTulipa("island");
  return model.asset?.some(({ asset }) => asset === "wind");
}
