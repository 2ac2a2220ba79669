// What a person types into a search must work alike for every script.

const WORD_CHARACTERS = String.raw`\p{L}\p{M}\p{N}_`;
const WORD = `[${WORD_CHARACTERS}]`;

/** JavaScript's own escapes know only the letters of ASCII. */
const UNICODE_ESCAPES: Record<string, string> = {
  '\\w': WORD,
  '\\W': `[^${WORD_CHARACTERS}]`,
  '\\b': `(?:(?<!${WORD})(?=${WORD})|(?<=${WORD})(?!${WORD}))`,
  '\\B': `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
};

const ESCAPE = /\\./gs;
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\\\]])*\]/gs;

function widenClass(source: string): string {
  const isNegated = source.startsWith('[^');
  const members = source.slice(isNegated ? 2 : 1, -1);
  const others = members.replace(ESCAPE, (found) => {
    if (found === '\\W') return '';
    return found === '\\w' ? WORD_CHARACTERS : found;
  });
  const hasNonWords = members.match(ESCAPE)?.includes('\\W');
  if (!hasNonWords) return isNegated ? `[^${others}]` : `[${others}]`;
  // A class cannot hold a negated one. A caret that has come to the front must not negate the rest.
  const rest = `[${others.replace(/^\^/, '\\^')}]`;
  return isNegated ? `(?:(?!${rest})${WORD})` : `(?:${rest}|[^${WORD_CHARACTERS}])`;
}

/** A regular expression whose `\w` and `\b` know the letters of every script. Throws if it cannot be read. */
export function unicodePattern(source: string, flags = ''): RegExp {
  const asTyped = new RegExp(source, 'u');
  const widened = asTyped.source.replace(ESCAPE_OR_CLASS, (found) =>
    found.startsWith('[') ? widenClass(found) : (UNICODE_ESCAPES[found] ?? found),
  );
  return new RegExp(widened, `${flags}u`);
}

/**
 * For comparing words in any case. The language is not known, so Turkish `İ` and `ı` both count as `i`, and a final
 * sigma counts as any other.
 */
export const foldCase = (text: string) =>
  text.toLowerCase().replace(/i\u0307|ı|ς/g, (letter) => (letter === 'ς' ? 'σ' : 'i'));
