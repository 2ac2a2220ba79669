import type { Preview, PreviewRequest } from '../../../core/grammars';
import type { EditEffect } from '../../../core/review/rival-parses';
import { pointAt, pointAway } from '../../trees/highlight';
import type { Choice } from './useChoice';

/** What each view of a parse is given. */
export interface ResultProps {
  request: PreviewRequest;
  preview: Preview;
  choice: Choice;
  /** What the last edit did to the parse. */
  effect?: EditEffect;
  /** Opens another view, by its id. A wide one has the whole workspace for a while. */
  show(view: string, options?: { isWide?: boolean }): void;
}

/** The views light up together. */
export const SCOPE = 'grammar';

/** The handlers of an element that lights these words in every view. */
export const pointing = (positions: number[]) => ({
  onPointerEnter: () => pointAt(SCOPE, positions),
  onPointerLeave: pointAway,
});
