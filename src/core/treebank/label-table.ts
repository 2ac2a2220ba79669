// A treebank has millions of labels, and few distinct ones. Sharing one string for each spares the copies, and lets
// every later look-up by label use a hash that is known already.

const TABLE_BITS = 12;

/** A label that comes later takes the place of one with the same slot. */
const labels = new Array<string>(1 << TABLE_BITS).fill('');
const hashes = new Int32Array(1 << TABLE_BITS);

/** Up to this many ASCII characters fit in the hash, which then tells the label by itself. */
const MAX_PACKED_LENGTH = 4;

/** `text.slice(start, end)`, as the string that was given out for the same label before. */
export function sharedLabel(text: string, start: number, end: number): string {
  // The leading 1 tells the length.
  let hash = 1;
  let allBits = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    hash = (hash << 7) ^ (hash >>> 25) ^ code;
    allBits |= code;
  }
  const isPacked = end - start <= MAX_PACKED_LENGTH && allBits < 128;
  // Only the hash of a packed label is positive.
  if (!isPacked) hash |= 1 << 31;
  const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - TABLE_BITS);
  if (hashes[slot] !== hash || !(isPacked || isSpelledAt(labels[slot], text, start, end))) {
    hashes[slot] = hash;
    labels[slot] = intern(text.slice(start, end));
  }
  return labels[slot];
}

function isSpelledAt(label: string, text: string, start: number, end: number): boolean {
  if (label.length !== end - start) return false;
  for (let at = 0; at < label.length; at++) if (label.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** Engines keep one copy of each property name, which compares by identity and does not keep the file's text alive. */
const intern = (text: string) => Object.keys({ [text]: true })[0];
