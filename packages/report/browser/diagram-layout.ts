import { Graph, layout } from "@dagrejs/dagre";
import { groupBy } from "../src/page/bars";
import type { DiagramEntity, DiagramFigure } from "../src/page/figure";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly entity: DiagramEntity;
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

export interface Arrow {
  readonly points: readonly Point[];
  readonly bothWays: boolean;
}

export interface Drawing {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

const MARGIN = 4;
const LONGEST_TEXT = 30;

/** Links that run both ways become one arrow, which points at the node if one end is a node. */
function mergeOpposites(
  { entities }: DiagramFigure,
  links: DiagramFigure["links"],
): Map<string, [number, number, boolean]> {
  const arrows = new Map<string, [from: number, to: number, bothWays: boolean]>();
  for (const [from, to] of links) {
    const key = from < to ? `${from} ${to}` : `${to} ${from}`;
    const earlier = arrows.get(key);
    if (!earlier) arrows.set(key, [from, to, false]);
    else if (earlier[0] !== from) {
      const flip = entities[from].kind === "storage" && entities[to].isNode;
      arrows.set(key, flip ? [from, to, true] : [to, from, true]);
    }
  }
  // A line between two nodes belongs between them, whichever way its links were listed.
  const entered = new Set<number>();
  for (const [key, [from, to, bothWays]] of arrows) {
    const line = [from, to].find((end) => entities[end].kind === "connection");
    if (!bothWays || line === undefined) continue;
    const node = line === from ? to : from;
    arrows.set(key, entered.has(line) ? [line, node, true] : [node, line, true]);
    entered.add(line);
  }
  return arrows;
}

export function layOut(
  figure: DiagramFigure,
  links: DiagramFigure["links"],
  widthOf: (text: string) => number,
  rankdir: "LR" | "TB",
): Drawing {
  // Arrows that fan out widely need more room between the columns.
  const mostLinks = Math.max(...[...groupBy(links.flat(), String).values()].map(({ length }) => length));
  const graph = new Graph().setGraph({
    rankdir,
    nodesep: rankdir === "LR" ? 8 : 14,
    edgesep: 10,
    ranksep: Math.min(160, 28 + 4 * mostLinks),
  });
  const ends = [...new Set(links.flat())];
  for (const end of ends) {
    const entity = figure.entities[end];
    const text =
      entity.name.length > LONGEST_TEXT ? `${entity.name.slice(0, LONGEST_TEXT - 1)}…` : entity.name;
    graph.setNode(`${end}`, { entity, text, width: widthOf(text) + 44, height: 30 });
  }
  const merged = [...mergeOpposites(figure, links).values()];
  for (const [from, to, bothWays] of merged) graph.setEdge(`${from}`, `${to}`, { bothWays });
  layout(graph);
  const boxes: Box[] = ends.map((end) => graph.node(`${end}`));
  const arrows: Arrow[] = merged.map(([from, to]) => graph.edge(`${from}`, `${to}`));
  return { ...boundsOf(boxes, arrows), boxes, arrows };
}

/** The layout's own size leaves out arrows that go round the outside. */
function boundsOf(boxes: readonly Box[], arrows: readonly Arrow[]): Omit<Drawing, "boxes" | "arrows"> {
  const corners = boxes.flatMap(({ x, y, width, height }) =>
    [-0.5, 0.5].map((side) => ({ x: x + side * width, y: y + side * height })),
  );
  const points = [...corners, ...arrows.flatMap((arrow) => arrow.points)];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { left, top, width: Math.max(...xs) + MARGIN - left, height: Math.max(...ys) + MARGIN - top };
}
