import type { Preview, PreviewRequest } from '../../../../workers/grammar-preview';

/** What each view of a parse is given. */
export interface ResultProps {
  request: PreviewRequest;
  preview: Preview;
}

/** The views light up together. */
export const SCOPE = 'grammar';
