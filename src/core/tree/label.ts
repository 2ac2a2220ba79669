/** A label in its parts: `NP-SBJ-1=2` is an `NP` with the function `SBJ`, the index 1 and the gapping index 2. */
export interface Label {
  readonly category: string;
  readonly functions: readonly string[];
  readonly index?: number;
  readonly gapIndex?: number;
}

const MAX_KNOWN_LABELS = 20_000;
const known = new Map<string, Label>();

/** The only place where a label is split. One that starts with a dash, as `-LRB-` does, is all category. */
export function parseLabel(text: string): Label {
  let label = known.get(text);
  if (!label) {
    if (known.size >= MAX_KNOWN_LABELS) known.clear();
    label = splitLabel(text);
    known.set(text, label);
  }
  return label;
}

function splitLabel(text: string): Label {
  const category = /^[^-=]+/.exec(text)?.[0] ?? text;
  const functions: string[] = [];
  let index: number | undefined;
  let gapIndex: number | undefined;
  for (const [, separator, part] of text.slice(category.length).matchAll(/([-=])([^-=]+)/g)) {
    if (!/^\d+$/.test(part)) functions.push(part);
    else if (separator === '=') gapIndex = Number(part);
    else index = Number(part);
  }
  return { category, functions, index, gapIndex };
}

export const categoryOf = (label: string): string => parseLabel(label).category;

export function writeLabel({ category, functions, index, gapIndex }: Label): string {
  const parts = index === undefined ? [category, ...functions] : [category, ...functions, index];
  return gapIndex === undefined ? parts.join('-') : `${parts.join('-')}=${gapIndex}`;
}

/** The index that an empty element such as `*T*-2` points to. */
export function indexOfEmpty(text: string): number | undefined {
  const digits = /.-(\d+)$/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
