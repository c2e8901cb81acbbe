import { useEffect, useState } from 'preact/hooks';
import type { Listing } from '../../src/shared/protocol';
import type { Span } from '../common/gridGeometry';
import { execute } from '../common/host';
import { type Loaded, nextPage, withPage } from './pages';

const NOTHING: Loaded = new Map();

export interface Pages {
  /** Solutions of an earlier listing stay until the first page of the new one replaces them. */
  loaded: Loaded;
  count: number;
  /** The first picture that came, which gives all cards their size. */
  sample: string;
  current: boolean;
  failure?: string;
}

/** Fetches the solutions in sight, one page at a time, so that fast scrolling never builds a queue. */
export function usePages(listing: Listing | undefined, sight: Span): Pages {
  const [held, setHeld] = useState({ id: -1, loaded: NOTHING, count: 0, sample: '' });
  const [refusal, setRefusal] = useState<{ id: number; message: string }>();
  const current = held.id === listing?.id;
  const loaded = current ? held.loaded : NOTHING;
  const page = listing && nextPage(loaded, within(sight, listing.count));

  useEffect(() => {
    if (!listing || !page) return undefined;
    const { id, count } = listing;
    return execute(
      'riddle.solutions.page',
      { id, ...page },
      {
        onResult: ({ solutions }) => {
          const sample = current ? held.sample : (solutions[0]?.svg ?? '');
          setHeld({ id, count, sample, loaded: withPage(loaded, solutions, sight) });
        },
        onFailure: (message) => setRefusal({ id, message }),
      },
    );
  }, [listing?.id, held, page === undefined]);

  const failure = refusal?.id === listing?.id ? refusal?.message : undefined;
  return { ...held, count: current ? listing.count : held.count, current, failure };
}

/** The span, moved and cut to fit `count` solutions, and never empty while there are any. */
function within({ first, end }: Span, count: number): Span {
  const length = Math.max(1, end - first);
  return { first: Math.max(0, Math.min(first, count - length)), end: Math.min(first + length, count) };
}
