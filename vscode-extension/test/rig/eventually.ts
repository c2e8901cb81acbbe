import { setTimeout } from 'node:timers/promises';
import { PATIENCE_MS } from './Editor';

const POLL_MS = 100;

/** Retries a check of something that gives no signal when it changes, and fails as the check does. */
export async function eventually(check: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(POLL_MS);
    }
  }
}
