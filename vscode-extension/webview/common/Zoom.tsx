import { useState } from 'preact/hooks';
import { IconButton } from './controls';

const RATIO = 1.25;
const FARTHEST_LEVEL = 5;

export interface Zoom {
  level: number;
  factor: number;
  setLevel: (level: number) => void;
}

export function useZoom(): Zoom {
  const [level, setLevel] = useState(0);
  return { level, factor: RATIO ** level, setLevel };
}

export function ZoomButtons({ zoom: { level, setLevel } }: { zoom: Zoom }) {
  return (
    <>
      <IconButton
        icon="zoom-out"
        label="Smaller"
        disabled={level === -FARTHEST_LEVEL}
        onClick={() => setLevel(level - 1)}
      />
      <IconButton
        icon="zoom-in"
        label="Larger"
        disabled={level === FARTHEST_LEVEL}
        onClick={() => setLevel(level + 1)}
      />
    </>
  );
}
