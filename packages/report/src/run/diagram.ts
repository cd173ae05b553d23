import { INK, type Palette } from "../page/colours";
import type { DiagramEntity, DiagramFigure } from "../page/figure";
import { texts } from "./series-table";
import type { Operation } from "./totals";

export function diagramFigure({ summary: { topology }, nodes }: Operation, palette: Palette): DiagramFigure {
  const entities: DiagramEntity[] = [];
  const positions = new Map<string, number>();
  const place = (end: string, row: number): number => {
    const name = texts(topology, end)[row];
    const kind = texts(topology, `${end}_kind`)[row];
    const isNode = kind === "node" || (kind === "consumer" && nodes.has(name));
    // A node and a unit may share a name.
    const key = `${kind} ${name}`;
    const position =
      positions.get(key) ??
      entities.push({ name, kind, isNode, colour: isNode ? INK : palette.of(name) }) - 1;
    positions.set(key, position);
    return position;
  };
  const links = texts(topology, "from").map((_, row) => [place("from", row), place("to", row)] as const);
  return { type: "diagram", title: "How energy flows", choice: "Around", entities, links };
}
