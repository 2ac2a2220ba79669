import { Gunzip } from 'fflate';
import { type Diagnostic, errorAt, InputError, locator, startOf, warningAt } from './diagnostic';
import { declaredEncoding, decodeNarrow, utf16Order } from './encodings';

/** The largest file that is read whole, before and after unpacking. A JavaScript string holds little more. */
export const MAX_FILE_BYTES = 500 << 20;

/** An error about a file as a whole. */
export const wholeFileError = (name: string, message: string) => new InputError(errorAt(startOf(name), message));

export const tooLargeError = (name: string) =>
  wholeFileError(name, `this file holds more than the limit of ${MAX_FILE_BYTES >> 20} MB; split it into smaller ones`);

/** The one way from bytes to text: unpacks gzip, tells the encoding and normalises, so that no reader has to. */
export function decodeFile(bytes: Uint8Array, name = 'input'): { text: string; verbatim?: string; doubt?: Diagnostic } {
  const decoder = new LineDecoder(name);
  const verbatim = decoder.pushVerbatim(unpack(bytes, name), true);
  const text = normaliseCharacters(verbatim);
  return { text, ...(text !== verbatim && { verbatim }), doubt: decoder.doubt };
}

/** No byte-order mark, `\n` for every line ending, and composed accents. For typed and pasted text too. */
export const normaliseText = (text: string): string => normaliseCharacters(normaliseLines(text));

/** Files that were joined have marks further in, old ones end in Ctrl-Z, and a terminal's output has colour codes. */
export function normaliseLines(text: string): string {
  let plain = text;
  // A search for one character is many times as fast as a pattern, and most files have none of these.
  const hasAny = (signs: string) => [...signs].some((sign) => text.includes(sign));
  if (hasAny('\uFEFF')) plain = plain.replace(/(?<=^|[\r\n])\uFEFF+/g, '');
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
  if (hasAny('\x1a\x1b')) plain = plain.replace(/\x1a$|\x1b\[[\d;]*[mK]/g, '');
  if (hasAny('\r\u2028\u2029')) plain = plain.replace(/\r\r\n|\r\n?|[\u2028\u2029]/g, '\n');
  return plain;
}

/** Composing changes nothing before the combining marks, which begin here, but for the one character that they follow. */
const MAY_COMPOSE = /[\u0300-\uffff][^\n]*/g;

/** Looks only at the lines that may need it, since most of a large file is plain. */
function composeAccents(text: string): string {
  for (const { 0: rest, index } of text.matchAll(MAY_COMPOSE)) {
    const stretch = text.slice(Math.max(0, index - 1), index + rest.length);
    if (stretch.normalize('NFC') !== stretch) return text.normalize('NFC');
  }
  return text;
}

const normaliseCharacters = (text: string) => withPlainSpaces(composeAccents(text));

/** A no-break space can be part of a word, but not at a word's edge, or on a line that has no other blank. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  const plain = (line: string) => line.replace(/[ \t]/.test(line) ? /(?<!\S)\u00a0|\u00a0(?!\S)/g : /\u00a0/g, ' ');
  return text.split('\n').map(plain).join('\n');
}

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const damagedGzipError = (name: string) => wholeFileError(name, 'this gzip file is damaged or cut off');

/** Deflate packs at most about a thousand to one, so a slice of this size unpacks to little. */
const GZIP_SLICE = 1 << 14;

/** The bytes themselves, or what they hold if they are gzip. */
export function unpack(bytes: Uint8Array, name: string): Uint8Array {
  if (bytes.length > MAX_FILE_BYTES) throw tooLargeError(name);
  if (!isGzip(bytes)) return bytes;
  const parts: Uint8Array[] = [];
  let size = 0;
  const gunzip = new Gunzip((part) => {
    size += part.length;
    parts.push(part);
  });
  for (let at = 0; at < bytes.length; at += GZIP_SLICE) {
    try {
      gunzip.push(bytes.subarray(at, at + GZIP_SLICE), at + GZIP_SLICE >= bytes.length);
    } catch {
      throw damagedGzipError(name);
    }
    if (size > MAX_FILE_BYTES) throw tooLargeError(name);
  }
  return concatBytes(parts);
}

function concatBytes(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const LF = 10;
const CR = 13;
/** No Western word has so many accented letters in a row, but one in another code page seems to. */
const GARBLED = /[\u00a1-\u00ff]{4}/;

/** Decodes a file that comes in parts, and gives it back in whole lines. The parts' sizes never change the text. */
export class LineDecoder {
  /** A warning, if the text had to be guessed at and looks wrong. */
  doubt: Diagnostic | undefined;
  /** The line that comes next. */
  line = 1;
  private declared: string | undefined;
  private wide: InstanceType<typeof TextDecoder> | false | undefined;
  /** What waits for the end of its line: bytes or, in UTF-16, text. */
  private bytes: Uint8Array[] = [];
  private text = '';

  constructor(private readonly name: string) {}

  push(part: Uint8Array, isLast = false): string {
    return normaliseCharacters(this.pushVerbatim(part, isLast));
  }

  /** Leaves accents and no-break spaces as they are. */
  pushVerbatim(part: Uint8Array, isLast = false): string {
    this.bytes.push(part);
    // A carriage return at the very end may be the first half of a line ending.
    const end = isLast
      ? part.length
      : part.findLastIndex((byte, at) => byte === LF || (byte === CR && at < part.length - 2 && part[at + 1] !== CR)) +
        1;
    if (end === 0 && !isLast && !this.wide) return '';
    const bytes = concatBytes(this.bytes);
    if (this.wide === undefined) {
      const order = utf16Order(bytes);
      this.declared = declaredEncoding(bytes);
      this.wide = order !== undefined && new TextDecoder(order);
    }
    const cut = this.wide ? bytes.length : bytes.length - part.length + end;
    this.bytes = [bytes.subarray(cut)];
    const narrow = this.wide ? undefined : decodeNarrow(bytes.subarray(0, cut), this.declared);
    const text = normaliseLines(
      this.wide ? this.wholeLines(this.wide.decode(bytes, { stream: !isLast }), isLast) : (narrow?.text ?? ''),
    );
    const placeOf = locator({ name: this.name, text }, this.line);
    if (text.includes('\0'))
      throw new InputError(
        errorAt(placeOf(text.indexOf('\0')), 'expected text, but found a zero byte, as in a binary file'),
      );
    const garbled = narrow?.isGuessed && !this.doubt ? text.search(GARBLED) : -1;
    if (garbled >= 0)
      this.doubt = warningAt(
        placeOf(garbled),
        'this is not UTF-8, and looks wrong as Windows-1252; save the file as UTF-8',
      );
    if (!isLast) this.line += text.split('\n').length - 1;
    return text;
  }

  private wholeLines(more: string, isLast: boolean): string {
    const text = this.text + more;
    const end = isLast ? text.length : text.lastIndexOf('\n') + 1;
    this.text = text.slice(end);
    return text.slice(0, end);
  }
}
