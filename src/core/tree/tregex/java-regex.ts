/** Java's POSIX classes, which hold ASCII alone, as the insides of a character class. */
const POSIX_CLASSES: Record<string, string> = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\0-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: ' \\t-\\r',
};

const PROPERTY_NAMES: Record<string, string> = {
  javaLowerCase: 'Lowercase',
  javaUpperCase: 'Uppercase',
  javaLetter: 'L',
  javaDigit: 'Nd',
  Digit: 'Nd',
};

const ANCHORS: Record<string, string> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

const ESCAPE = String.raw`\\(?:[pP](?:\{[^}]*\}|.)|u[\da-fA-F]{4}|x[\da-fA-F]{2}|k<\w+>|.)`;
const PIECE = new RegExp(
  String.raw`\\Q.*?(?:\\E|$)|${ESCAPE}|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?[a-zA-Z]*-?[a-zA-Z]*[:)]|\(\?<\w+>|\{\d+(?:,\d*)?\}|.`,
  'gsu',
);
const CLASS_PIECE = new RegExp(String.raw`${ESCAPE}|[^\\]-[^\\]|.`, 'gsu');

const escapeLiteral = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/**
 * Tregex's regular expressions are Java's. This rewrites what JavaScript spells otherwise, and throws a `SyntaxError`
 * for what it lacks. `(?i)` may hold for a part alone, so each letter in its reach becomes a class of both cases.
 */
export function compileJavaRegex(source: string): RegExp {
  /** For each group that is open, whether case is ignored in it. */
  const ignoresCase = [false];
  let translated = '';
  for (const [piece] of source.matchAll(PIECE)) {
    const isCaseless = ignoresCase[ignoresCase.length - 1];
    const flags = /^\(\?([a-zA-Z]*)-?([a-zA-Z]*)([:)])$/.exec(piece);
    if (flags) {
      const [, on, off, ending] = flags;
      const unknown = /[^ius]/.exec(on + off)?.[0];
      if (unknown) throw new SyntaxError(`the flag "${unknown}" is not supported`);
      if (ending === ')') ignoresCase.pop();
      else translated += '(?:';
      ignoresCase.push(on.includes('i') || (isCaseless && !off.includes('i')));
      continue;
    }
    if (piece.startsWith('(')) ignoresCase.push(isCaseless);
    if (piece === ')' && ignoresCase.length > 1) ignoresCase.pop();
    translated += translatePiece(piece, isCaseless);
  }
  return new RegExp(translated, 'u');
}

function translatePiece(piece: string, isCaseless: boolean): string {
  if (piece.startsWith('\\Q')) {
    const characters = [...piece.slice(2).replace(/\\E$/, '')];
    return characters.map((character) => translatePiece(escapeLiteral(character), isCaseless)).join('');
  }
  if (Object.hasOwn(ANCHORS, piece)) return ANCHORS[piece];
  if (/^\\[pP]/.test(piece)) return `[${piece[1] === 'P' ? '^' : ''}${propertyClass(piece)}]`;
  if (/^\\[^a-zA-Z\d]$/u.test(piece)) return escapeLiteral(piece.slice(1));
  if (piece.startsWith('[') && piece.length > 1) return translateClass(piece, isCaseless);
  if (piece === ']' || piece === '}') return escapeLiteral(piece);
  return isCaseless && /^\p{L}$/u.test(piece) ? `[${inBothCases(piece)}]` : piece;
}

function translateClass(text: string, isCaseless: boolean): string {
  const opening = text.startsWith('[^') ? '[^' : '[';
  const inside = text.slice(opening.length, -1);
  const pieces = [...inside.matchAll(CLASS_PIECE)].map(([piece]) => piece);
  if (pieces.includes('[') || inside.includes('&&'))
    throw new SyntaxError('a class within a class is not supported; for the bracket itself, write \\[');
  const members = pieces.map((piece, at) => {
    if (piece.startsWith('\\p')) return propertyClass(piece);
    if (/^\\[^a-zA-Z\d-]$/u.test(piece)) return escapeLiteral(piece.slice(1));
    const followsClass = /^\\[pPdDwWsS]/.test(pieces[at - 1] ?? '');
    if (piece === ']' || (piece === '-' && followsClass)) return `\\${piece}`;
    return isCaseless && /^\p{L}(?:-\p{L})?$/u.test(piece) ? inBothCases(piece) : piece;
  });
  return `${opening}${members.join('')}]`;
}

/** A letter or a range in both cases. A letter such as `ß` has no other case of one letter. */
function inBothCases(letters: string): string {
  const spellings = new Set([letters, letters.toLowerCase(), letters.toUpperCase()]);
  return [...spellings].filter(({ length }) => length === letters.length).join('');
}

/** The inside of a class for `\p{Name}` or `\pL`. */
function propertyClass(piece: string): string {
  const written = piece.slice(2).replace(/^\{|\}$/g, '');
  if (Object.hasOwn(POSIX_CLASSES, written)) return POSIX_CLASSES[written];
  const name = written.replace(/^Is/, '');
  const candidates = [Object.hasOwn(PROPERTY_NAMES, name) ? PROPERTY_NAMES[name] : name, `Script=${name}`];
  const known = candidates.find(isProperty);
  if (!known) throw new SyntaxError(`the class "${written}" is not known`);
  return `\\p{${known}}`;
}

function isProperty(name: string): boolean {
  try {
    new RegExp(`\\p{${name}}`, 'u');
    return true;
  } catch {
    return false;
  }
}
