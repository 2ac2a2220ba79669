/**
 * The name of a symbol is `[@]LABEL[~mark][^subcategory]`. An `@` makes it a step of a binarised rule, which no tree
 * shows. Those signs and white space are written as `%` and four hexadecimal digits inside a label.
 */

export const ROOT = 'ROOT';

export const escapeLabel = (label: string) =>
  label.replace(/[@~>^%\s]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const isHidden = (name: string) => name.startsWith('@');

export const unescapeLabel = (text: string) =>
  text.includes('%')
    ? text.replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : text;

export const labelOf = (name: string) => unescapeLabel(name.replace(/(?!^)[~^].*/, ''));

/** How the names of a grammar's symbols show in its trees. */
export interface Notation {
  isHidden(name: string): boolean;
  labelOf(name: string): string;
}

export const OWN_NOTATION: Notation = { isHidden, labelOf };

/** For each symbol, its label, unless it is no phrase or tag that a person could speak of. */
export const phraseLabels = (names: readonly string[], notation: Notation) =>
  names.map((name) => (notation.isHidden(name) || name === ROOT ? undefined : notation.labelOf(name)));

/** The mark of a symbol that covers this many stretches. */
export function gapMark(fanOut: number): string {
  if (fanOut === 1) return '';
  return fanOut === 2 ? '~gap' : `~gaps${fanOut - 1}`;
}

export const withoutSubcategory = (name: string) => name.replace(/(?!^)\^.*/, '');
