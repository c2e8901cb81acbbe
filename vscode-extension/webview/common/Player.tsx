import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { formatNumber } from '../../src/shared/words';
import { IconButton, Toolbar } from './controls';
import { clamp } from './gridGeometry';
import { VirtualGrid } from './VirtualGrid';

const ROW_HEIGHT = 24;

export interface Playback {
  count: number;
  index: number;
  playing: boolean;
  goTo: (index: number) => void;
  toggle: () => void;
}

/** A position in `count` steps that the keyboard moves from anywhere in the page, and that can play by itself. */
export function usePlayback(count: number, millisecondsPerStep: number): Playback {
  const [position, setPosition] = useState(0);
  const [started, setStarted] = useState(false);
  const index = clamp(position, 0, count - 1);
  const playing = started && index < count - 1;

  function goTo(target: number): void {
    setStarted(false);
    setPosition(clamp(target, 0, count - 1));
  }

  function toggle(): void {
    if (index === count - 1) setPosition(0);
    setStarted(!playing);
  }

  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(() => setPosition(index + 1), millisecondsPerStep);
    return () => clearTimeout(timer);
  }, [playing, index]);

  useLayoutEffect(() => {
    const actions: Record<string, () => void> = {
      ArrowLeft: () => goTo(index - 1),
      ArrowRight: () => goTo(index + 1),
      Home: () => goTo(0),
      End: () => goTo(count - 1),
      ' ': toggle,
    };
    const onKeyDown = (event: KeyboardEvent) => {
      const action = actions[event.key];
      if (!action || belongsElsewhere(event)) return;
      event.preventDefault();
      action();
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });

  return { count, index, playing, goTo, toggle };
}

function belongsElsewhere(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  const owners = event.key === ' ' ? 'button, select' : 'input, select';
  return event.target instanceof Element && event.target.matches(owners);
}

export function Player({ playback, children }: { playback: Playback; children?: ComponentChildren }) {
  const { count, index, playing, goTo, toggle } = playback;
  const position = `${formatNumber(index + 1)} of ${formatNumber(count)}`;
  return (
    <Toolbar>
      <IconButton
        icon="chevron-left"
        label="Previous Step"
        disabled={index === 0}
        onClick={() => goTo(index - 1)}
      />
      <IconButton
        icon={playing ? 'debug-pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        onClick={toggle}
      />
      <IconButton
        icon="chevron-right"
        label="Next Step"
        disabled={index === count - 1}
        onClick={() => goTo(index + 1)}
      />
      <input
        type="range"
        min={0}
        max={count - 1}
        value={index}
        aria-label="Step"
        aria-valuetext={position}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <span class="position">{position}</span>
      {children}
    </Toolbar>
  );
}

interface StepListProps {
  label: string;
  playback: Playback;
  children: (index: number) => ComponentChildren;
}

/** Every step on a line of its own. */
export function StepList({ label, playback, children }: StepListProps) {
  return (
    <VirtualGrid
      label={label}
      count={playback.count}
      itemSize={({ width }) => ({ width: Math.max(1, width), height: ROW_HEIGHT })}
      selected={playback.index}
      onSelect={playback.goTo}
    >
      {(index) => (
        <div class={index > playback.index ? 'row ahead' : 'row'}>
          <span class="number">{index + 1}</span>
          {children(index)}
        </div>
      )}
    </VirtualGrid>
  );
}
