import { comparePositions, type Position } from '@truename/map';
import type { Span } from './range-index';

/** From `position` until the next boundary, `index` is the innermost range, or -1 for none. */
export interface Boundary {
  position: Position;
  index: number;
}

/** The places where the innermost range changes. The ranges must be in order of start, outer first. */
export function flattenRanges(ranges: readonly Span[]): Boundary[] {
  const boundaries: Boundary[] = [];
  const open: number[] = [];

  function mark(position: Position): void {
    const last = boundaries.at(-1);
    const index = open.at(-1) ?? -1;
    if (last && comparePositions(last.position, position) >= 0) last.index = index;
    else boundaries.push({ position, index });
  }
  function closeUpTo(limit?: Position): void {
    while (open.length > 0) {
      const { end } = ranges[open[open.length - 1]];
      if (limit && comparePositions(end, limit) > 0) return;
      open.pop();
      mark(end);
    }
  }

  ranges.forEach(({ start }, index) => {
    closeUpTo(start);
    open.push(index);
    mark(start);
  });
  closeUpTo();
  return boundaries;
}
