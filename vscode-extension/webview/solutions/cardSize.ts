import { clamp, type Size } from '../common/gridGeometry';

/** The room that a card needs around its picture, as solutions.css lays it out. */
const FRAME: Size = { width: 34, height: 56 };
const NARROWEST_CARD = 90;
/** Among many solutions a picture shrinks toward this height, but not so far that its text is lost. */
const THUMBNAIL_HEIGHT = 160;
const SMALLEST_SCALE = 0.6;
const SCALE_ALONE = 1.6;

/** The size of each card: whole cards fill a row, and at first a card fits the viewport. */
export function cardSize(picture: Size, viewport: Size, count: number, zoom: number): Size {
  const tallest = Math.max(viewport.height - FRAME.height, NARROWEST_CARD) / picture.height;
  const widest = Math.max(viewport.width - FRAME.width, 1) / picture.width;
  const amongMany = clamp(THUMBNAIL_HEIGHT / picture.height, SMALLEST_SCALE, 1);
  const scale = Math.min(count === 1 ? SCALE_ALONE : amongMany, tallest, widest) * zoom;
  const wanted = Math.max(NARROWEST_CARD, picture.width * Math.min(scale, widest) + FRAME.width);
  const columns = Math.max(1, Math.round(viewport.width / wanted));
  const filling =
    count < columns || count === 1 ? Math.min(wanted, viewport.width / count) : viewport.width / columns;
  const width = Math.max(Math.floor(filling), FRAME.width + 1);
  const shown = Math.min((width - FRAME.width) / picture.width, tallest * Math.max(1, zoom));
  return { width, height: Math.ceil(picture.height * shown + FRAME.height) };
}
