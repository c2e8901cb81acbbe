import type { ImplicationGraph, TraceEvent } from '../../src/shared/inspection';
import { counted } from '../../src/shared/words';
import { useZoom, ZoomButtons } from '../common/Zoom';
import { Graph } from './Graph';
import type { Focus } from './timeline';

interface Props {
  focus: Focus | undefined;
  trail: TraceEvent[];
}

/** The implication graph of a conflict. It fills in as the search nears it; then the cut appears. */
export function Conflict({ focus, trail }: Props) {
  const zoom = useZoom();
  if (!focus)
    return <p class="no-conflict muted">No conflict lies ahead, so there is no implication graph.</p>;
  const { graph, reached } = focus;
  const literals = trail.flatMap((event) => event.literal?.id ?? []);
  return (
    <section class="conflict-analysis" aria-label="Implication graph">
      <header>
        <h3>
          {reached ? 'Conflict' : 'Toward conflict'} {graph.conflict}
        </h3>
        {graph.omitted > 0 && <span class="muted">{counted(graph.omitted, 'distant cause')} left out</span>}
        <span class="spacer" />
        <span class="key decision">decision</span>
        {reached && <span class="key uip">first UIP</span>}
        {reached && <span class="key cut">cut</span>}
        <ZoomButtons zoom={zoom} />
      </header>
      <Graph
        graph={graph}
        assigned={reached ? undefined : new Set(literals)}
        newest={reached ? 0 : literals.at(-1)}
        zoom={zoom.factor}
      />
      {reached && <Derivation graph={graph} />}
    </section>
  );
}

function Derivation({ graph: { learned, resolutions } }: { graph: ImplicationGraph }) {
  if (!learned) return null;
  return (
    <details class="derivation">
      <summary>
        <span class="muted">{counted(resolutions.length, 'resolution')} to learn </span>
        <span class="formula">{learned.text}</span>
      </summary>
      <ol>
        {resolutions.map(({ pivot, reason, resolvent, minimizing }) => (
          <li key={pivot}>
            <span class="muted">{minimizing ? 'Minimize on ' : 'Resolve on '}</span>
            <span class="formula">{pivot}</span>
            <span class="muted"> with </span>
            <span class="formula">{reason.text}</span>
            <div class="formula">⇒ {resolvent.text}</div>
          </li>
        ))}
      </ol>
    </details>
  );
}
