import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { onTestFinished } from "vitest";
import { loadPsrStudy, type PsrStudy, type PsrStudyOptions } from "../src";

/** A folder with these files, removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "open-study-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** The code and message with which `work` refuses its input. */
export function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "accepted";
}

export const MONTHLY = { Tipo_Etapa: 2, Ano_inicial: 2030, Etapa_inicial: 1 };

export const SAMPLE = `{"PSRStudy":[{"reference_id":10000001,"Tipo_Etapa":2,"Ano_inicial":2030,"Etapa_inicial":1,"NumeroEtapas":2,"NumberBlocks":2,"Duracao(1)":25.0,"Duracao(2)":75.0,"MXLS":1,"Rate":0.0,"Cost":[500.0],"ExecutionParameters":{"MXLS":6,"Gap":1.0,"UMON":"$"}}],"PSRThermalPlant":[{"reference_id":10000002,"classType":16,"name":"Gas","code":7,"ComT":1,"RampUp":null,"Text":"12.5","FP(1)":1.0,"FP(2)":2.0,"Data":["01/01/1900","01/03/2030"],"PotInst":[10.0,null],"G(1)":[60.0,70.0],"G(2)":[40.0,30.0],"DataCesp":["01/06/2030"],"CEsp(1,1)":[1.0],"CEsp(1,2)":[2.0],"CEsp(2,1)":[3.0],"CEsp(2,2)":[4.0],"Reserve":[],"fuels":[10000004],"twin":10000003},{"reference_id":10000003,"name":"Coal","code":9,"Data":["01/01/1900"],"PotInst":[5.0],"G(1)":[100.0],"G(2)":[0.0],"DataCesp":["01/01/1900"],"CEsp(1,1)":[8.0],"Reserve":[null]}],"PSRFuel":[{"reference_id":10000004,"modeldimensions":[{"id":"block","value":21}],"10":1e-05,"2":-0.0,"big":12345678901234567890,"__proto__":{"on":true}}],"Note":"kept"}`;

export function sample(options: PsrStudyOptions = {}, text = SAMPLE) {
  return loadPsrStudy(folderWith({ "psrclasses.json": text }), options);
}

export function savedText(study: PsrStudy) {
  study.save();
  return readFileSync(study.path, "utf8");
}

export function reloaded(study: PsrStudy, options: PsrStudyOptions = {}) {
  study.save();
  return loadPsrStudy(study.path, options);
}
