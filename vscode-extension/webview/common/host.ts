import type { FromView, ToView } from '../../src/shared/messages';
import type { Commands } from '../../src/shared/protocol';

const api = acquireVsCodeApi();
let lastId = 0;

export function send(message: FromView): void {
  api.postMessage(message);
}

/** Calls `listener` with each message from the extension, until the returned function is called. */
export function listen(listener: (message: ToView) => void): () => void {
  const receive = (event: MessageEvent<ToView>) => {
    if (event.origin === window.origin) listener(event.data);
  };
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}

interface Handlers<Result> {
  onResult?: (result: Result) => void;
  onFailure: (message: string) => void;
}

/**
 * Runs a command of the server, and returns a function that cancels it. No handler is called after that,
 * nor when an edit overtakes the command: a new revision is then on its way.
 */
export function execute<Name extends keyof Commands>(
  command: Name,
  argument: Commands[Name]['argument'],
  { onResult, onFailure }: Handlers<Commands[Name]['result']>,
): () => void {
  const id = ++lastId;
  const stopListening = listen((message) => {
    if (!('id' in message) || message.id !== id) return;
    stopListening();
    if (message.type === 'result') onResult?.(message.result as Commands[Name]['result']);
    else if (!message.superseded) onFailure(message.message);
  });
  send({ type: 'execute', id, command, argument });
  return () => {
    stopListening();
    send({ type: 'cancel', id });
  };
}
