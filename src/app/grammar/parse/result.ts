import type { Preview, PreviewRequest } from '../../../core/grammars';

/** What each view of a parse is given. */
export interface ResultProps {
  request: PreviewRequest;
  preview: Preview;
}

/** The views light up together. */
export const SCOPE = 'grammar';
