// A treebank has millions of labels, and few distinct ones. Sharing one string for each spares the copies, and lets
// every later look-up by label use a hash that is known already.

const TABLE_SIZE = 1 << 12;

/** By hash. A label that comes later takes the place of one with the same hash. */
const labels = new Array<string>(TABLE_SIZE).fill('');

/** `text.slice(start, end)`, as the string that was given out for the same label before. */
export function sharedLabel(text: string, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 37 + text.charCodeAt(at)) & (TABLE_SIZE - 1);
  if (!isSpelledAt(labels[hash], text, start, end)) labels[hash] = intern(text.slice(start, end));
  return labels[hash];
}

function isSpelledAt(label: string, text: string, start: number, end: number): boolean {
  if (label.length !== end - start) return false;
  for (let at = 0; at < label.length; at++) if (label.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** Engines keep one copy of each property name, which compares by identity and does not keep the file's text alive. */
const intern = (text: string) => Object.keys({ [text]: true })[0];
