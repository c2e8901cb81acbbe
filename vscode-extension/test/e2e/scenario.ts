import assert from 'node:assert/strict';
import type { Editor } from '../rig/Editor';
import { eventually } from '../rig/eventually';

/** Scenarios by name. Each opens the file that it needs, and leaves it as it found it. */
export type Scenarios = Record<string, (editor: Editor) => Promise<void>>;

/** Waits until exactly these lines, counted from 1, are lit up by a view. */
export function expectHighlightedLines({ page }: Editor, lines: number[]): Promise<void> {
  const highlighted = page.locator('.view-overlays > div:has([class*="TextEditorDecorationType"])');
  return eventually(async () => {
    const found = await highlighted.evaluateAll((overlays) =>
      overlays.map((overlay) => {
        const margin = overlay.closest('.monaco-editor')?.querySelector('.margin-view-overlays');
        return Number(
          margin?.querySelector(`[style*="top:${overlay.style.top}"], [style*="top: ${overlay.style.top}"]`)
            ?.textContent,
        );
      }),
    );
    assert.deepEqual(new Set(found), new Set(lines));
  });
}
