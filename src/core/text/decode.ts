import { Gunzip } from 'fflate';
import { errorAt, InputError, startOf } from './diagnostic';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Of a file that is read whole, before and after unpacking. A JavaScript string holds little more. */
export const MOST_FILE_BYTES = 500 << 20;

const refusal = (name: string, message: string) => new InputError(errorAt(startOf(name), message));

export const tooLarge = (name: string) =>
  refusal(name, `this file holds more than the limit of ${MOST_FILE_BYTES >> 20} MB; split it into smaller ones`);

/** The one way from bytes to text: unpacks gzip, tells the encoding and normalises, so that no reader has to. */
export function decodeFile(bytes: Uint8Array, name = 'input'): { text: string; encoding: Encoding } {
  const decoder = new LineDecoder(name);
  const text = decoder.push(unpack(bytes, name), true);
  return { text, encoding: decoder.encoding };
}

/**
 * No byte-order mark, `\n` for every line ending, and composed accents. Files that were joined have marks further in,
 * and old ones end in Ctrl-Z. For typed and pasted text too.
 */
export function normaliseText(text: string): string {
  return (
    text
      .replace(/(?<=^|[\r\n])\uFEFF+/g, '')
      // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file so
      .replace(/\x1a$/, '')
      .replace(/\r\r\n|\r\n?|[\u0085\u2028\u2029]/g, '\n')
      .normalize('NFC')
  );
}

export const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

export const damagedGzip = (name: string) => refusal(name, 'this gzip file is damaged or cut off');

/** Deflate packs at most about a thousand to one, so a slice of this size unpacks to little. */
const GZIP_SLICE = 1 << 14;

/** The bytes themselves, or what they hold if they are gzip. */
export function unpack(bytes: Uint8Array, name: string): Uint8Array {
  if (bytes.length > MOST_FILE_BYTES) throw tooLarge(name);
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
      throw damagedGzip(name);
    }
    if (size > MOST_FILE_BYTES) throw tooLarge(name);
  }
  return joined(parts);
}

function joined(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const [LF, CR] = [10, 13];
const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** Decodes a file that comes in parts, and gives it back in whole lines. The parts' sizes never change the text. */
export class LineDecoder {
  encoding: Encoding = 'utf-8';
  private wide: InstanceType<typeof TextDecoder> | false | undefined;
  /** What waits for the end of its line: bytes or, in UTF-16, text. */
  private bytes: Uint8Array[] = [];
  private text = '';

  constructor(private readonly name: string) {}

  push(part: Uint8Array, isLast = false): string {
    this.bytes.push(part);
    // A carriage return at the very end may be the first half of a line ending.
    const end = isLast
      ? part.length
      : part.findLastIndex((byte, at) => byte === LF || (byte === CR && at < part.length - 2 && part[at + 1] !== CR)) +
        1;
    if (end === 0 && !isLast && !this.wide) return '';
    const bytes = joined(this.bytes);
    if (this.wide === undefined) {
      const order = utf16Order(bytes);
      if (order) this.encoding = order;
      this.wide = order !== undefined && new TextDecoder(order);
    }
    const cut = this.wide ? bytes.length : bytes.length - part.length + end;
    this.bytes = [bytes.subarray(cut)];
    const text = this.wide
      ? this.wholeLines(this.wide.decode(bytes, { stream: !isLast }), isLast)
      : this.narrow(bytes.subarray(0, cut));
    if (text.includes('\0')) throw refusal(this.name, 'expected a text file, but this one holds binary data');
    return normaliseText(text);
  }

  private wholeLines(more: string, isLast: boolean): string {
    const text = this.text + more;
    const end = isLast ? text.length : text.lastIndexOf('\n') + 1;
    this.text = text.slice(end);
    return text.slice(0, end);
  }

  /** A line that is no UTF-8 is Windows-1252, of which Latin-1 is a part. So files of both kinds may have been joined. */
  private narrow(bytes: Uint8Array): string {
    try {
      return UTF_8.decode(bytes);
    } catch {
      this.encoding = 'windows-1252';
    }
    const legacy = new TextDecoder('windows-1252');
    const lines: string[] = [];
    for (let [start, end] = [0, 1]; end <= bytes.length; end++) {
      if (end < bytes.length && bytes[end - 1] !== LF && bytes[end - 1] !== CR) continue;
      const line = bytes.subarray(start, end);
      try {
        lines.push(UTF_8.decode(line));
      } catch {
        // Streaming avoids a shortcut in Node that decodes this label as Latin-1, and so loses curly quotes.
        lines.push(legacy.decode(line, { stream: true }));
      }
      start = end;
    }
    return lines.join('');
  }
}

/** By the byte-order mark or, without one, by the zero bytes that spaces and line ends leave on one side. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sampled = Math.min(bytes.length, 2048);
  for (let at = 0; at < sampled; at++) if (bytes[at] === 0) zeros[at & 1]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 20 < sampled) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}
