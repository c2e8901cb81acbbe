import { useEffect, useState } from 'preact/hooks';
import type { Model } from '../../src/shared/messages';
import type { Commands } from '../../src/shared/protocol';
import { execute } from './host';

/** Long enough to skip the keystrokes of a burst of typing. */
const SETTLE_MS = 120;

export interface Answer<Result> {
  /** The newest result, which stays while the next one is awaited. */
  result?: Result;
  /** Whether `result` answers the present question. */
  current: boolean;
  failure?: string;
}

interface Outcome<Result> {
  question?: string;
  result?: Result;
  failure?: string;
}

/** A question that changes with the model, and is not asked while the model has errors. */
export function revisionThatRuns(model: Model): string | undefined {
  return model.status?.verdict === 'error' ? undefined : `${model.revision}`;
}

/** Runs a command whenever `question` changes, and cancels the run before. No question, no run. */
export function useAnswer<Name extends keyof Commands>(
  command: Name,
  argument: Commands[Name]['argument'],
  question: string | undefined,
): Answer<Commands[Name]['result']> {
  const [outcome, setOutcome] = useState<Outcome<Commands[Name]['result']>>({});

  useEffect(() => {
    if (question === undefined) return undefined;
    let cancel: (() => void) | undefined;
    const timer = setTimeout(() => {
      cancel = execute(command, argument, {
        onResult: (result) => setOutcome({ question, result }),
        onFailure: (failure) => setOutcome(({ result }) => ({ question, result, failure })),
      });
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      cancel?.();
    };
  }, [question]);

  const answered = question !== undefined && outcome.question === question;
  const failure = answered ? outcome.failure : undefined;
  return { result: outcome.result, current: answered && failure === undefined, failure };
}
