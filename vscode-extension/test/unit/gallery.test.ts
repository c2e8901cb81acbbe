import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GridGeometry } from '../../webview/common/gridGeometry';
import { cardSize } from '../../webview/solutions/cardSize';
import { type Loaded, nextPage, withPage } from '../../webview/solutions/pages';

const VIEWPORT = { width: 640, height: 700 };

test('each of 100,000 cards can be scrolled into sight, however tall the gallery is', () => {
  for (const item of [
    { width: 120, height: 140 },
    { width: 600, height: 650 },
  ]) {
    const grid = new GridGeometry(100_000, item, VIEWPORT);
    assert.ok(grid.canvasHeight <= 8_000_000);
    let scrollTop = 0;
    for (const index of [0, 7, 99_999, 99_998, 50_000, 49_000, 73_211, 0]) {
      scrollTop = grid.scrollTo(index, scrollTop);
      const { first, end } = grid.visible(scrollTop);
      const top = grid.place(index, scrollTop).top - scrollTop;
      assert.ok(scrollTop <= grid.canvasHeight - VIEWPORT.height + 1);
      assert.ok(first <= index && index < end && end - first <= 45, `${index} is among few in the page`);
      assert.ok(top >= -1 && top + item.height <= VIEWPORT.height + 1, `${index} is wholly in sight`);
    }
  }
});

test('a scroll position left over from a longer gallery still shows cards', () => {
  const grid = new GridGeometry(4, { width: 200, height: 200 }, VIEWPORT);
  assert.deepEqual(grid.visible(50_000), { first: 0, end: 4 });
});

test('keys move by card, row and page, and stop at the ends', () => {
  const grid = new GridGeometry(92, { width: 200, height: 200 }, VIEWPORT);
  const keys = ['ArrowRight', 'ArrowDown', 'PageDown', 'PageUp', 'Home', 'End', 'a'];
  assert.deepEqual(
    keys.map((key) => grid.move(4, key)),
    [5, 7, 13, 0, 0, 91, undefined],
  );
});

test('a card is never wider than the panel, and at first never taller', () => {
  for (const picture of [
    { width: 40, height: 20 },
    { width: 3000, height: 200 },
    { width: 200, height: 3000 },
  ]) {
    for (const count of [1, 2, 1000]) {
      assert.ok(cardSize(picture, VIEWPORT, count, 1).height <= VIEWPORT.height + 1);
      assert.ok(cardSize(picture, VIEWPORT, count, 3).width <= VIEWPORT.width);
    }
  }
});

test('paging fetches only what is missing, and forgets what is far away', () => {
  let loaded: Loaded = new Map();
  let fetched = 0;
  for (let first = 0; first < 5000; first += 50) {
    const sight = { first, end: first + 100 };
    for (let page = nextPage(loaded, sight); page; page = nextPage(loaded, sight)) {
      const { start, count } = page;
      const solutions = Array.from({ length: count }, (_, at) => ({
        number: start + at + 1,
        svg: '',
        text: '',
      }));
      loaded = withPage(loaded, solutions, sight);
      fetched += count;
    }
    assert.equal(loaded.get(first + 99)?.number, first + 100);
  }
  assert.equal(fetched, 5050);
  assert.ok(loaded.size <= 500);
});
