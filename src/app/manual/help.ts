// The app's side of the manual: which page belongs to the current view, and opening it.
import { useEffect } from 'react';
import { hashOf } from './address';

const WORKSPACE_PAGES: Record<string, string> = {
  grammar: 'grammar-workspace',
  review: 'review',
  score: 'scoring',
  test: 'testing',
};

/** Every link to the manual opens in this one tab. */
export const MANUAL_TAB = 'espalier-manual';

export const manualUrl = (page: string, anchor?: string) => `manual.html${hashOf({ page, anchor })}`;

let viewPage: string | undefined;

/** Names a closer page than the workspace's own, for as long as the component is shown. */
export function useManualPage(page: string | undefined): void {
  useEffect(() => {
    viewPage = page;
    return () => {
      viewPage = undefined;
    };
  }, [page]);
}

/** An editor that has a page of its own names it in `data-manual-page`, which counts while the editor has the focus. */
export function openManual(workspace: string): void {
  const editor = document.activeElement?.closest<HTMLElement>('[data-manual-page]');
  const page = editor?.dataset.manualPage ?? viewPage ?? WORKSPACE_PAGES[workspace];
  window.open(manualUrl(page), MANUAL_TAB)?.focus();
}

const FILE_PAGES: [RegExp, string][] = [
  [/\.mg$/i, 'metagrammars'],
  [/\.(?:lex|mph|xml)$/i, 'tag'],
  [/\.(?:rcg|cfg|pcfg|fcfg|bnf)$/i, 'grammars'],
  [/\.grammar$/i, 'treebank-grammars'],
  [/\.directives$/i, 'texttrees'],
  [/\.suite$/i, 'testing'],
];

/** The page that explains the notation of a project's file. */
export const manualPageOfFile = (name: string) => FILE_PAGES.find(([pattern]) => pattern.test(name))?.[1];
