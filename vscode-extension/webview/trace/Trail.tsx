import { useEffect, useRef } from 'preact/hooks';
import type { TraceEvent } from '../../src/shared/inspection';

/** The literals that hold, in order, with a row for each decision level. */
export function Trail({ trail }: { trail: TraceEvent[] }) {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [trail.at(-1)]);
  const levels = [...new Set(trail.map((event) => event.level))];
  return (
    <ol class="trail" aria-label="Trail" ref={list}>
      {levels.map((level) => (
        <li key={level}>
          <span class="level" title={`Decision level ${level}`}>
            @{level}
          </span>
          <span class="literals">
            {trail
              .filter((event) => event.level === level)
              .map(({ step, type, text, literal }) => (
                <span key={step} class={`literal formula ${type}`} title={text}>
                  {literal?.name}
                </span>
              ))}
          </span>
        </li>
      ))}
    </ol>
  );
}
