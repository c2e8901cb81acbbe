import type { ComponentChildren } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { GridGeometry, type Size, type Span } from './gridGeometry';
import { useSize } from './useSize';

interface Props {
  label: string;
  count: number;
  itemSize: (viewport: Size) => Size;
  selected: number;
  onSelect: (index: number) => void;
  onVisible?: (span: Span) => void;
  children: (index: number) => ComponentChildren;
}

/** A list box of any length. Only the items in sight are in the page. */
export function VirtualGrid({ label, count, itemSize, selected, onSelect, onVisible, children }: Props) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useSize(scroller);
  const [scrollTop, setScrollTop] = useState(0);
  const grid = new GridGeometry(count, itemSize(viewport), viewport);
  const { first, end } = grid.visible(scrollTop);

  function bringIntoSight(index: number): void {
    if (!scroller.current) return;
    scroller.current.scrollTop = grid.scrollTo(index, scroller.current.scrollTop);
    setScrollTop(scroller.current.scrollTop);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const target =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : grid.move(selected, event.key);
    if (target === undefined) return;
    event.preventDefault();
    onSelect(target);
    bringIntoSight(target);
  }

  function option(index: number) {
    const { left, top } = grid.place(index, scrollTop);
    const { width, height } = grid.item;
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        role="option"
        tabIndex={-1}
        aria-selected={index === selected}
        aria-posinset={index + 1}
        aria-setsize={count}
        style={{ left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` }}
        onFocus={() => {
          onSelect(index);
          scroller.current?.focus();
        }}
      >
        {children(index)}
      </div>
    );
  }

  useLayoutEffect(() => bringIntoSight(selected), [selected, grid.columns, grid.item.height]);
  useEffect(() => onVisible?.({ first, end }), [first, end]);

  return (
    <div
      ref={scroller}
      class="virtual"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={selected >= first && selected < end ? `${id}-${selected}` : undefined}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
    >
      <div style={{ height: `${grid.canvasHeight}px` }}>
        {Array.from({ length: end - first }, (_, offset) => option(first + offset))}
      </div>
    </div>
  );
}
