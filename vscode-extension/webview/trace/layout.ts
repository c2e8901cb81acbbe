import dagre from '@dagrejs/dagre';
import type { GraphEdge, GraphNode, ImplicationGraph } from '../../src/shared/inspection';

export const NODE_HEIGHT = 24;

interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  nodes: (GraphNode & Point & { width: number })[];
  edges: (GraphEdge & { path: string })[];
}

/** From causes to effects: top to bottom, or left to right. */
export const DIRECTIONS = ['TB', 'LR'] as const;

/** Places the graph in layers. `x` and `y` are a node's centre. */
export function layOut(
  { nodes, edges }: ImplicationGraph,
  direction: (typeof DIRECTIONS)[number],
  widthOf: (node: GraphNode) => number,
): Layout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: direction, nodesep: 10, edgesep: 6, ranksep: 32, marginx: 12, marginy: 8 });
  for (const node of nodes) graph.setNode(`${node.id}`, { width: widthOf(node), height: NODE_HEIGHT });
  for (const { from, to } of edges) graph.setEdge(`${from}`, `${to}`, {});
  dagre.layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: nodes.map((node) => {
      const { x, y, width } = graph.node(`${node.id}`);
      return { ...node, x, y, width };
    }),
    edges: edges.map((edge) => ({ ...edge, path: curve(graph.edge(`${edge.from}`, `${edge.to}`).points) })),
  };
}

/** A smooth path from the first point to the last, bent by those between. */
function curve(points: Point[]): string {
  const pieces = points.map((point, index) => {
    const next = points[index + 1];
    if (index === 0) return `M${point.x},${point.y}`;
    if (!next) return '';
    const isLastBend = index === points.length - 2;
    const end = isLastBend ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return pieces.join('');
}
