import type { Preview, PreviewRequest } from '../../../core/grammars';
import { pointAt, pointAway } from '../../trees/highlight';

/** What each view of a parse is given. */
export interface ResultProps {
  request: PreviewRequest;
  preview: Preview;
}

/** The views light up together. */
export const SCOPE = 'grammar';

/** The handlers of an element that lights these words in every view. */
export const pointing = (positions: number[]) => ({
  onPointerEnter: () => pointAt(SCOPE, positions),
  onPointerLeave: pointAway,
});
