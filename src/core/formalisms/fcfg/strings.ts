import { errorAt, InputError, type Scanner } from '../../text';

const STRING = /[uU]?([rR]?)("""|'''|"|')((?:\\[\s\S]|[^\\\n])*?)\2/y;
const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})|([\s\S]))/g;
const LETTERS = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': ' ' }));

/** Reads one of Python's string literals, if one is next. */
export function readString(scanner: Scanner): string | undefined {
  const match = scanner.take(STRING);
  if (!match) {
    if (scanner.sees(/["']/y)) scanner.fail('a string with its closing quote on the same line');
    return undefined;
  }
  const [, isRaw, , text] = match;
  if (isRaw) return text;
  return text.replace(ESCAPE, (whole, octal?: string, byte?: string, short?: string, long?: string, letter = '') => {
    if (octal) return String.fromCodePoint(Number.parseInt(octal, 8));
    if (!letter) return String.fromCodePoint(Number.parseInt(byte ?? short ?? long ?? '', 16));
    if ('xuUN'.includes(letter)) {
      const message = `expected an escape such as \\xe9 or \\u00e9, but found ${whole} in this string`;
      throw new InputError(errorAt(scanner.locationOf(match), message));
    }
    return LETTERS.get(letter) ?? (`\\'"`.includes(letter) ? letter : whole);
  });
}
