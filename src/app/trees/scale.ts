import { FONT } from './drawing';
import type { Layout, Size } from './layout';

export const MARGIN = 10;
const MAX_FIT_SCALE = 1.25;
const MAX_SPREAD = 16;
const MIN_LABEL_PIXELS = 11;
/** Matrices make a tree many times larger, so one that shows them may shrink further. */
const MIN_SCALE_WITH_MATRICES = 0.65;

export const fittingScale = (content: Size, pane: Size): number =>
  Math.max(
    0.001,
    Math.min(MAX_FIT_SCALE, (pane.width - 2 * MARGIN) / content.width, (pane.height - 2 * MARGIN) / content.height),
  );

/** A tree is drawn no smaller than this, unless the user zooms out. */
export function legibleScale({ boxes }: Pick<Layout, 'boxes'>): number {
  if (boxes.some(({ matrix }) => matrix)) return MIN_SCALE_WITH_MATRICES;
  return MIN_LABEL_PIXELS / (boxes.some(({ note }) => note) ? FONT.noteSize : FONT.size);
}

/** The width that a pane has for a tree at its smallest. */
export const availableWidth = (layout: Pick<Layout, 'boxes'>, pane: Size) =>
  (pane.width - 2 * MARGIN) / legibleScale(layout);

export const isTooWide = (layout: Layout, pane: Size) => layout.width > availableWidth(layout, pane);

/** A sideways tree's size is set by its height. The width that is left over goes between its levels. */
export function spreadFor(layout: Layout, pane: Size): number {
  const scale = Math.max(fittingScale(layout, pane), legibleScale(layout));
  const spare = (pane.width - 2 * MARGIN) / scale - layout.width;
  const levels = layout.boxes.reduce((deepest, { depth }) => Math.max(deepest, depth), 1);
  return Math.max(0, Math.min(MAX_SPREAD, Math.floor(spare / levels)));
}
