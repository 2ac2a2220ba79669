import type { DependencySentence } from '../sentence';

/** The sentence as it is printed, where a multiword token stands for its words. */
export function surfaceText({ tokens, analysis }: DependencySentence): string {
  const multiwords = new Map(analysis.multiwordTokens?.map((multiword) => [multiword.start, multiword]));
  let text = '';
  let at = 0;
  while (at < tokens.length) {
    const { token, end } = multiwords.get(at) ?? { token: tokens[at], end: at + 1 };
    text += token.spaceAfter === false || end >= tokens.length ? token.form : `${token.form} `;
    at = end;
  }
  return text;
}

/**
 * Whether a space follows each word, if the sentence says. The words of a multiword token stand together if they spell
 * it, as in "don't", and otherwise apart, as in "de le" for "du".
 */
export function spacingOf({ tokens, analysis }: DependencySentence): boolean[] | undefined {
  const { multiwordTokens = [] } = analysis;
  const isMarked = [...tokens, ...multiwordTokens.map(({ token }) => token)].some(
    ({ spaceAfter }) => spaceAfter === false,
  );
  if (!isMarked) return undefined;
  const spacing = tokens.map(({ spaceAfter }) => spaceAfter !== false);
  for (const { start, end, token } of multiwordTokens) {
    const forms = tokens.slice(start, end).map(({ form }) => form);
    spacing.fill(forms.join('') !== token.form, start, end - 1);
    spacing[end - 1] = token.spaceAfter !== false;
  }
  return spacing;
}
