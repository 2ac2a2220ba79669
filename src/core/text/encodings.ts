/**
 * Tells the byte order from its mark or, without one, from the zero bytes that spaces and line ends leave on one side.
 */
export function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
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

// Streaming avoids a shortcut in Node that decodes this label as Latin-1, and so loses curly quotes.
const WINDOWS = new TextDecoder('windows-1252');
const asWindows = (bytes: Uint8Array) => WINDOWS.decode(bytes, { stream: true });
const [STRICT, LENIENT] = [true, false].map((fatal) => new TextDecoder('utf-8', { fatal }));

/** The code page that an XML or HTML file names, if it is a known one. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)/i.exec(
    asWindows(bytes.subarray(0, 1024)),
  )?.[1];
  try {
    return label && !/^utf/i.test(label) && new TextDecoder(label) ? label : undefined;
  } catch {
    return undefined;
  }
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return STRICT.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * UTF-8, or else the declared code page. Failing both, each line is judged alone, since files of several encodings may
 * have been joined: one that is not mostly UTF-8 is Windows-1252, of which Latin-1 is a part.
 */
export function decodeNarrow(bytes: Uint8Array, declared?: string): { text: string; isGuessed?: boolean } {
  const whole = asUtf8(bytes) ?? (declared && new TextDecoder(declared).decode(bytes, { stream: true }));
  if (whole !== undefined) return { text: whole };
  // One character to a byte, so that a line's place in this is its place in the bytes.
  const text = asWindows(bytes).replace(/[^\r\n]*[\r\n]?/g, (line, start: number) =>
    NOT_ASCII.test(line) ? guessedLine(bytes.subarray(start, start + line.length)) : line,
  );
  return { text, isGuessed: true };
}

const NOT_ASCII = /[\x80-\uffff]/;

function guessedLine(bytes: Uint8Array): string {
  const text = LENIENT.decode(bytes);
  const strays = text.split('\uFFFD').length - 1;
  if (strays === 0) return text;
  if (2 * strays >= text.replace(/[\0-\x7f]+/g, '').length) return asWindows(bytes);
  let mended = '';
  let at = 0;
  while (at < bytes.length) {
    const size = utf8Size(bytes[at]);
    const character = asUtf8(bytes.subarray(at, at + size));
    mended += character ?? asWindows(bytes.subarray(at, at + 1));
    at += character === undefined ? 1 : size;
  }
  return mended;
}

/** The number of bytes in the character that begins with this one. */
function utf8Size(first: number): number {
  if (first >= 0xf0) return 4;
  if (first >= 0xe0) return 3;
  return first >= 0xc0 ? 2 : 1;
}
