import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Model, ViewState } from '../../src/shared/messages';
import type { Listing, Verdict } from '../../src/shared/protocol';
import { execute, listen } from '../common/host';
import { useAnswer } from '../common/useAnswer';

export const BATCH = 1000;
/** As many as the server keeps. */
export const ALL = 100_000;

/** Under any other verdict a search, which has no time limit, starts only when the user asks for it. */
const SOLVABLE: (Verdict | undefined)[] = ['unique', 'multiple', 'satisfiable'];

export interface Search {
  /** The listing of the model as it is now. */
  listing?: Listing;
  starting: boolean;
  failure?: string;
  start: (limit: number) => void;
  more: (limit: number) => void;
  stop: () => void;
}

/** Lists the solutions of each revision of the model. */
export function useListing(model: Model, request: ViewState['request']): Search {
  const [demand, setDemand] = useState({ revision: -1, limit: BATCH, serial: 0 });
  const [refusal, setRefusal] = useState<{ id: number; message: string }>();
  const start = (limit: number) => setDemand({ revision: model.revision, limit, serial: demand.serial + 1 });
  useLayoutEffect(() => {
    if (request.intent === 'enumerate') start(ALL);
  }, [request.serial]);

  const demanded = demand.revision === model.revision;
  const wanted = demanded || SOLVABLE.includes(model.status?.verdict);
  const argument = { uri: model.uri, limit: demanded ? demand.limit : BATCH };
  const question = wanted ? `${model.revision} ${demand.serial}` : undefined;
  const answer = useAnswer('riddle.solutions.start', argument, question);
  const listing = useNewest(answer.current ? answer.result : undefined);

  const id = listing?.id ?? -1;
  const handlers = { onFailure: (message: string) => setRefusal({ id, message }) };
  const refused = refusal?.id === id ? refusal.message : undefined;
  return {
    listing,
    starting: wanted && !listing,
    failure: answer.failure ?? listing?.message ?? refused,
    start,
    more: (limit) => execute('riddle.solutions.more', { id, limit }, handlers),
    stop: () => execute('riddle.solutions.stop', { id }, handlers),
  };
}

/** The newest state of a listing. Its notifications may overtake the answer that started it. */
function useNewest(started: Listing | undefined): Listing | undefined {
  const [notified, setNotified] = useState<Listing>();
  const startedId = useRef<number | undefined>(undefined);
  startedId.current = started?.id;
  useEffect(
    () =>
      listen((message) => {
        if (message.type !== 'listing') return;
        if ((startedId.current ?? message.listing.id) === message.listing.id) setNotified(message.listing);
      }),
    [],
  );
  return started && notified?.id === started.id ? notified : started;
}
