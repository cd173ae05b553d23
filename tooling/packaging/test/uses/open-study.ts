import { createPsrStudy, loadPsrStudy } from "@gridloom/open-study";

export const expected = [250];

export function use(name: string) {
  const created = createPsrStudy(name, { settings: { Tipo_Etapa: 2, Ano_inicial: 2030, Etapa_inicial: 1 } });
  const gas = created.createElement("PSRThermalPlant", { name: "Gas" });
  created.setSeries("PSRThermalPlant", "Data", gas, { Data: ["1900-01-01"], PotInst: [250] });
  created.save();
  const cursor = loadPsrStudy(name).cursor();
  const capacity = cursor.mappedVector("PSRThermalPlant", "PotInst");
  cursor.updateVectors();
  cursor.close();
  return [...capacity];
}
