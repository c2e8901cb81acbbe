import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Size } from '../common/gridGeometry';

const SHAPES = new Set(['svg', 'g', 'rect', 'circle', 'line', 'path', 'polyline', 'text', 'tspan', 'title']);
const ACTIVE_ATTRIBUTE = /^(on|style$|(.*:)?href$)/i;

/** An SVG from the server, inside the page so that the theme colours it. */
export function Picture({ svg }: { svg: string }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.replaceChildren(shapesOf(svg)), [svg]);
  return <div class="picture" ref={frame} aria-hidden="true" />;
}

export function sizeOf(svg: string): Size {
  const [, width, height] = /viewBox="\S+ \S+ ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return { width: Number(width) || 1, height: Number(height) || 1 };
}

/** The server escapes what users write. Should it ever slip, only shapes and text get through. */
function shapesOf(svg: string): DocumentFragment {
  const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
  for (const element of parsed.querySelectorAll('*')) {
    if (!SHAPES.has(element.localName)) element.remove();
    for (const name of element.getAttributeNames()) {
      if (ACTIVE_ATTRIBUTE.test(name)) element.removeAttribute(name);
    }
  }
  const fragment = document.createDocumentFragment();
  fragment.append(...parsed.children);
  return fragment;
}
