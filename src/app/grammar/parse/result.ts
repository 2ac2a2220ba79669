import type { Preview, PreviewRequest } from '../../../core/grammars';
import type { EditEffect } from '../../../core/review/rival-parses';
import { clearHighlight, pointAt } from '../../trees/highlight';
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
export const HIGHLIGHT_SCOPE = 'grammar';

/** The handlers of an element that lights these words in every view. */
export const highlightHandlers = (positions: number[]) => ({
  onPointerEnter: () => pointAt(HIGHLIGHT_SCOPE, positions),
  onPointerLeave: clearHighlight,
});
