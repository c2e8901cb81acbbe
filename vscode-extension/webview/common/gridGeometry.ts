/** Browsers cut an element off at some millions of pixels, so a taller grid scrolls at a larger scale. */
const TALLEST_CANVAS = 8_000_000;

export interface Size {
  width: number;
  height: number;
}

/** Items from `first` up to, but not including, `end`. */
export interface Span {
  first: number;
  end: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Where the items of a scrolling grid lie, and which of them are in sight. */
export class GridGeometry {
  readonly columns: number;
  readonly canvasHeight: number;
  /** Pixels of the grid that pass for each pixel of scrolling. */
  private readonly scale: number;

  constructor(
    private readonly count: number,
    readonly item: Size,
    private readonly viewport: Size,
  ) {
    this.columns = Math.max(1, Math.floor(viewport.width / item.width));
    const height = Math.ceil(count / this.columns) * item.height;
    this.canvasHeight = Math.min(height, TALLEST_CANVAS);
    const hidden = height - viewport.height;
    this.scale = height > TALLEST_CANVAS ? hidden / (TALLEST_CANVAS - viewport.height) : 1;
  }

  /** The items in sight, and a row more on each side. */
  visible(scrollTop: number): Span {
    const top = clamp(scrollTop, 0, Math.max(0, this.canvasHeight - this.viewport.height)) * this.scale;
    const firstRow = Math.floor(top / this.item.height) - 1;
    const endRow = Math.ceil((top + this.viewport.height) / this.item.height) + 1;
    return { first: Math.max(0, firstRow * this.columns), end: Math.min(this.count, endRow * this.columns) };
  }

  place(index: number, scrollTop: number): { left: number; top: number } {
    const margin =
      Math.max(0, this.viewport.width - Math.min(this.columns, this.count) * this.item.width) / 2;
    return {
      left: Math.floor(margin + (index % this.columns) * this.item.width),
      top: Math.round(this.topOf(index) - scrollTop * (this.scale - 1)),
    };
  }

  /** The nearest scroll position at which the item is in sight. */
  scrollTo(index: number, scrollTop: number): number {
    const atTop = this.topOf(index);
    const atBottom = atTop + this.item.height - this.viewport.height;
    return Math.min(Math.floor(atTop / this.scale), Math.max(scrollTop, Math.ceil(atBottom / this.scale)));
  }

  /** The item that a key moves to, if it is a key for moving. */
  move(index: number, key: string): number | undefined {
    const page = this.columns * Math.max(1, Math.floor(this.viewport.height / this.item.height));
    const distances: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -this.columns,
      ArrowDown: this.columns,
      PageUp: -page,
      PageDown: page,
      Home: -this.count,
      End: this.count,
    };
    const distance = distances[key];
    return distance === undefined ? undefined : clamp(index + distance, 0, this.count - 1);
  }

  private topOf(index: number): number {
    return Math.floor(index / this.columns) * this.item.height;
  }
}
