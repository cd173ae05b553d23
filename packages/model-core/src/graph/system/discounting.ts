import type { ExpandedRow } from "../model/model";

type Settings = ExpandedRow<"model_parameters">;

export function discountFactor({ discount_rate, discount_year }: Settings, year: number): number {
  return (1 + discount_rate) ** (discount_year - year);
}

/** A milestone year stands for every year until the next one, and the last for itself alone. */
export function yearWeight(settings: Settings, year: number, milestones: readonly number[]): number {
  const next = milestones.find((other) => other > year) ?? year + 1;
  let weight = 0;
  for (let standsFor = year; standsFor < next; standsFor++) weight += discountFactor(settings, standsFor);
  return weight;
}

/** The share of an investment that is paid off after the last milestone year. */
export function salvageShare(rate: number, lifetime: number, year: number, lastYear: number): number {
  const yearsBeyond = year + lifetime - lastYear - 1;
  if (yearsBeyond <= 0) return 0;
  if (rate === 0) return yearsBeyond / lifetime;
  const annuity = rate / ((1 + rate) * (1 - (1 + rate) ** -lifetime));
  return (annuity * (1 - (1 + rate) ** -yearsBeyond)) / rate;
}
