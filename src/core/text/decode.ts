import { gunzipSync } from 'fflate';
import { errorAt, InputError, startOf } from './diagnostic';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** The one way from bytes to text: unpacks gzip, tells the encoding and normalises, so that no reader has to. */
export function decodeFile(bytes: Uint8Array, name = 'input'): { text: string; encoding: Encoding } {
  const content = unpack(bytes, name);
  const decoded = decode(content);
  if (decoded.text.includes('\0')) {
    throw new InputError(errorAt(startOf(name), 'expected a text file, but this one holds binary data'));
  }
  return { text: normaliseText(decoded.text), encoding: decoded.encoding };
}

/** No byte-order mark, `\n` for every line ending, and composed accents. For typed and pasted text too. */
export function normaliseText(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
}

/** The bytes themselves, or what they hold if they are gzip. */
export function unpack(bytes: Uint8Array, name: string): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes);
  } catch {
    throw new InputError(errorAt(startOf(name), 'this gzip file is damaged or cut off'));
  }
}

function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const wide = utf16Order(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), encoding: wide };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    // Streaming avoids a shortcut in Node that decodes this label as Latin-1, and so loses curly quotes.
    return { text: new TextDecoder('windows-1252').decode(bytes, { stream: true }), encoding: 'windows-1252' };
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
