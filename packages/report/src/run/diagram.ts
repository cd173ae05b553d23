import type { Table } from "@gridloom/tabular";
import { INK, type Palette } from "../page/colours";
import type { DiagramFigure } from "../page/figure";
import { texts } from "./series-table";

export function diagramFigure(topology: Table, palette: Palette): DiagramFigure {
  const entities: DiagramFigure["entities"][number][] = [];
  const positions = new Map<string, number>();
  const place = (end: string, row: number): number => {
    const name = texts(topology, end)[row];
    const kind = texts(topology, `${end}_kind`)[row];
    // A node and a unit may share a name.
    const key = `${kind} ${name}`;
    const position =
      positions.get(key) ??
      entities.push({ name, kind, colour: kind === "node" ? INK : palette.of(name) }) - 1;
    positions.set(key, position);
    return position;
  };
  const links = texts(topology, "from").map((_, row) => [place("from", row), place("to", row)] as const);
  return { type: "diagram", title: "How energy flows", choice: "Around", entities, links };
}
