import type { View } from "../view";
import { byPeriod, byStep, type Line, type ResultTable } from "./layout";

function offers(view: View): Line[] {
  return view.system.offers.map((offer) => {
    const { process, reserve, direction, node } = offer;
    const headings = [
      `${process.kind}__reserve__upDown__node`,
      process.kind,
      process.name,
      reserve,
      direction,
      node.name,
    ];
    return { headings, values: view.series("reserve", offer) };
  });
}

function requirements(view: View, name: "reservePrice" | "reserveSlack"): Line[] {
  return view.system.requirements.map((requirement) => ({
    headings: [requirement.reserve, requirement.direction, requirement.group.name],
    values: view.series(name, requirement),
  }));
}

export const reserveTables: ResultTable[] = [
  {
    name: "process__reserve__upDown__node__period__t",
    isByEntity: true,
    columns: (view) => byStep(view, "MW", offers(view)),
  },
  {
    name: "process__reserve__upDown__node__period_average",
    isByEntity: true,
    columns: (view) => byPeriod(view, "MW", "mean", offers(view)),
  },
  {
    name: "reserve_price__upDown__group__period__t",
    columns: (view) => byStep(view, "currency/MW/h", requirements(view, "reservePrice")),
  },
  {
    name: "slack__reserve__upDown__group__period__t",
    columns: (view) => byStep(view, "MW", requirements(view, "reserveSlack")),
  },
];
