import { InputError, type Place } from "@gridloom/diagnostics";

export function damaged(place: Place, reason: string): InputError {
  return new InputError("damaged-workbook", `The workbook is damaged: ${reason}.`, {
    place,
    hint: "Open it in a spreadsheet program and save it again as .xlsx.",
  });
}

export function tooLarge(place: Place, reason: string): InputError {
  return new InputError("too-large", `The workbook is too large: ${reason}.`, {
    place,
    hint: "Remove unused rows and columns, or save large sheets as CSV.",
  });
}
