import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { GraphNode, ImplicationGraph } from '../../src/shared/inspection';
import { clamp } from '../common/gridGeometry';
import { useSize } from '../common/useSize';
import { DIRECTIONS, type Layout, layOut, NODE_HEIGHT } from './layout';

const FONT_SIZE = 12;
const NODE_PADDING = 16;
/** Smaller text cannot be read, so a larger graph scrolls. */
const SMALLEST_FIT = 0.7;
const LARGEST_FIT = 1.15;

interface Props {
  graph: ImplicationGraph;
  /** The literals that hold so far. Absent once the conflict is reached, when the cut is shown too. */
  assigned?: ReadonlySet<number>;
  /** The node to keep in sight. */
  newest?: number;
  zoom: number;
}

export function Graph({ graph, assigned, newest, zoom }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame);
  const layouts = useMemo(() => DIRECTIONS.map((direction) => layOut(graph, direction, nodeWidth)), [graph]);
  const fitOf = ({ width, height }: Layout) => Math.min(room.width / width, room.height / height);
  const layout = layouts.reduce((best, other) => (fitOf(other) > fitOf(best) ? other : best));
  const scale = clamp(fitOf(layout), SMALLEST_FIT, LARGEST_FIT) * zoom;
  const isAhead = (id: number) => assigned !== undefined && !assigned.has(id);

  useEffect(() => {
    const node = layout.nodes.find(({ id }) => id === newest);
    if (node) frame.current?.scrollTo(node.x * scale - room.width / 2, node.y * scale - room.height / 2);
  }, [layout, newest, scale]);

  return (
    <div class={assigned ? 'graph' : 'graph reached'} ref={frame}>
      <svg
        role="img"
        aria-label={describe(graph)}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        width={Math.floor(layout.width * scale)}
        height={Math.floor(layout.height * scale)}
        font-size={FONT_SIZE}
      >
        <marker
          id="arrow"
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth="8"
          markerHeight="8"
          markerUnits="userSpaceOnUse"
          orient="auto"
        >
          <path d="M0,0.5L8,4L0,7.5z" />
        </marker>
        {layout.edges.map(({ path, to, cut }) => (
          <path key={path} d={path} class={`edge ${cut ? 'cut' : ''} ${isAhead(to) ? 'ahead' : ''}`} />
        ))}
        {layout.nodes.map((node) => (
          <Node key={node.id} node={node} ahead={isAhead(node.id)} newest={node.id === newest} />
        ))}
      </svg>
    </div>
  );
}

function Node({ node, ahead, newest }: { node: Layout['nodes'][number]; ahead: boolean; newest: boolean }) {
  const { kind, side, uip, x, y, width, clause } = node;
  const classes = ['node', kind, `${side}-side`, uip && 'uip', ahead && 'ahead', newest && 'newest'];
  const corner = kind === 'implied' ? NODE_HEIGHT / 2 : 3;
  return (
    <g class={classes.filter(Boolean).join(' ')} transform={`translate(${x},${y})`}>
      <title>{clause ? `${clause.text}\n${clause.origin ?? ''}` : kind}</title>
      <rect x={-width / 2} y={-NODE_HEIGHT / 2} width={width} height={NODE_HEIGHT} rx={corner} />
      <text>
        {node.name}
        <tspan class="level">{levelMark(node)}</tspan>
      </text>
    </g>
  );
}

function levelMark({ kind, level }: GraphNode): string {
  return kind === 'conflict' ? '' : ` @${level}`;
}

const ruler = document.createElement('canvas').getContext('2d');

function nodeWidth(node: GraphNode): number {
  if (!ruler) return NODE_PADDING;
  ruler.font = `${FONT_SIZE}px ${getComputedStyle(document.body).getPropertyValue('--code')}`;
  return ruler.measureText(node.name + levelMark(node)).width + NODE_PADDING;
}

function describe({ conflict, nodes }: ImplicationGraph): string {
  const uip = nodes.find((node) => node.uip);
  const title = `Implication graph of conflict ${conflict}`;
  return uip ? `${title}. The first UIP is ${uip.name}.` : title;
}
