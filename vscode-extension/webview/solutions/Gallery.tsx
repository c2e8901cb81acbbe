import { useState } from 'preact/hooks';
import { formatNumber } from '../../src/shared/words';
import type { Span } from '../common/gridGeometry';
import { VirtualGrid } from '../common/VirtualGrid';
import { cardSize } from './cardSize';
import { Picture, sizeOf } from './Picture';
import type { Pages } from './usePages';

interface Props {
  pages: Pages;
  zoom: number;
  onVisible: (span: Span) => void;
}

export function Gallery({ pages: { loaded, count, sample }, zoom, onVisible }: Props) {
  const [selected, setSelected] = useState(0);
  const picture = sizeOf(sample);
  return (
    <div class="content gallery">
      <VirtualGrid
        label="Solutions"
        count={count}
        itemSize={(viewport) => cardSize(picture, viewport, count, zoom)}
        selected={Math.min(selected, count - 1)}
        onSelect={setSelected}
        onVisible={onVisible}
      >
        {(index) => {
          const solution = loaded.get(index);
          return (
            <div class="card">
              <span class="caption">Solution {formatNumber(index + 1)}</span>
              {solution && <Picture svg={solution.svg} />}
              <span class="for-screen-readers">{solution?.text}</span>
            </div>
          );
        }}
      </VirtualGrid>
    </div>
  );
}
