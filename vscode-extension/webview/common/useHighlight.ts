import { useEffect } from 'preact/hooks';
import type { Highlight } from '../../src/shared/messages';
import type { Range } from '../../src/shared/protocol';
import { send } from './host';

export interface Located {
  range?: Range;
  cells?: Range[];
}

/** Lights up these places in the text for as long as the component shows them. */
export function useHighlight(places: readonly Located[]): void {
  const highlight: Highlight = {
    statements: places.flatMap((place) => place.range ?? []),
    cells: places.flatMap((place) => place.cells ?? []),
  };
  useEffect(() => send({ type: 'highlight', highlight }), [JSON.stringify(highlight)]);
  useEffect(() => () => send({ type: 'highlight', highlight: { statements: [], cells: [] } }), []);
}
