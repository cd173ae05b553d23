import { Graph, layout } from "@dagrejs/dagre";
import type { DiagramFigure } from "../src/page/figure";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point {
  readonly entity: DiagramFigure["entities"][number];
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

export interface Arrow {
  readonly points: readonly Point[];
  readonly bothWays: boolean;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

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
      const flip = entities[from].kind === "storage" && entities[to].kind === "node";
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
): Drawing {
  const graph = new Graph().setGraph({
    rankdir: "LR",
    nodesep: 12,
    edgesep: 10,
    ranksep: 44,
    marginx: 4,
    marginy: 4,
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
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: ends.map((end) => graph.node(`${end}`)),
    arrows: merged.map(([from, to]) => graph.edge(`${from}`, `${to}`)),
  };
}
