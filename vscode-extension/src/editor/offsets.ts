export interface TextChange {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

/** Where the character at `offset` is after the changes. One that was replaced moves to its replacement. */
export function offsetAfter(offset: number, changes: readonly TextChange[]): number {
  let moved = offset;
  for (const { rangeOffset, rangeLength, text } of changes) {
    if (rangeOffset + rangeLength <= moved) {
      moved += text.length - rangeLength;
    } else if (rangeOffset < moved) {
      moved = Math.min(moved, rangeOffset + text.length);
    }
  }
  return moved;
}
