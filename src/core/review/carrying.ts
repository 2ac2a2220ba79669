import * as v from 'valibot';
import { fingerprintOf } from '../text';
import { bracketSpans, type Directives, type TextTree, type TextTreeEntry } from '../texttree';
import { spanKey, type Tree } from '../tree';
import { checkDialectName, type Written } from '../treebank';
import { markProvenance, readTreeLine, stableJson, writeProvenance, writeTreeLine } from './tree-line';

// The `# analysis.… =` lines, by which a `.tt` file carries all that its text leaves out. This is a stored format.

/** What a sentence of a `.tt` file carries. */
export interface Carried {
  /** The analysis as it stands. */
  tree?: Tree;
  /** The analysis as it came. Of a sentence that came as a bare TextTree, that text. */
  original?: Tree | string;
  /** The original is a root over chunks. */
  isChunks?: boolean;
  /** The `layoutOf` the tree's TextTree, and then that of the written text, if a fault made it another. */
  layouts: string[];
  written?: Written;
}

const KEYS = {
  tree: 'analysis.tree',
  provenance: 'analysis.provenance',
  original: 'analysis.original',
  originalProvenance: 'analysis.original-provenance',
  parse: 'analysis.parse',
  source: 'analysis.source',
  layout: 'analysis.layout',
  directives: 'analysis.directives',
};

export const LAYOUT_KEY = KEYS.layout;

const CARRIED_KEYS = new Set(Object.values(KEYS));

export const isCarriedKey = (key: string) => CARRIED_KEYS.has(key);

const CARRIED_LINE = new RegExp(`^#\\s*(?:${[...CARRIED_KEYS].join('|').replaceAll('.', '\\.')})\\s*=`);

export const isCarriedLine = (comment: string) => CARRIED_LINE.test(comment);

/** A fingerprint of the words and brackets, which all TextTrees that agree have in common. */
export const layoutOf = (textTree: TextTree): string =>
  fingerprintOf(`${textTree.tokens.join('')} ${bracketSpans(textTree).map(spanKey).join(' ')}`);

/** How a tree stands in a file of one tree a line. Only what differs from this is written. */
const usualSource = (line: string): Written => ({ format: 'ptb', before: '', text: line, after: '\n' });

export function writeCarried({ tree, original, isChunks, layouts, written }: Carried): Record<string, string> {
  const line = tree ? writeTreeLine(tree) : '';
  const originalTree = typeof original === 'string' ? undefined : original;
  let originalLine = line;
  if (original !== undefined && original !== tree)
    originalLine = typeof original === 'string' ? stableJson(JSON.stringify(original)) : writeTreeLine(original);
  const lines: Record<string, string> = {};
  const add = (key: string, value: string) => {
    if (value !== '') lines[key] = value;
  };
  add(KEYS.tree, line);
  if (tree) add(KEYS.provenance, writeProvenance(tree));
  if (originalLine !== line) add(KEYS.original, originalLine);
  if (originalTree && originalTree !== tree) add(KEYS.originalProvenance, writeProvenance(originalTree));
  if (isChunks) add(KEYS.parse, 'chunks');
  if (written) add(KEYS.source, writeSource(written, usualSource(originalTree ? originalLine : '')));
  add(KEYS.layout, layouts.join(' '));
  return lines;
}

/** The fields that differ from the usual ones, as JSON. Empty if none does. */
function writeSource(written: Written, usual: Written): string {
  const fields = (Object.keys(written) as (keyof Written)[]).filter((field) => written[field] !== usual[field]);
  return fields.length === 0 ? '' : stableJson(JSON.stringify(written, fields));
}

const sourceSchema = v.partial(
  v.object({
    format: v.string(),
    dialect: v.pipe(
      v.string(),
      v.check((name) => !checkDialectName(name)),
    ),
    columns: v.string(),
    before: v.string(),
    text: v.string(),
    after: v.string(),
  }),
);

function readJson<T>(schema: v.GenericSchema<T>, text: string): T | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  return result.success ? result.output : undefined;
}

/** What the lines of a sentence carry, and the keys of those that are damaged. */
export function readCarried(metadata: Record<string, string | undefined>): { carried: Carried; damaged: string[] } {
  const damaged: string[] = [];
  function read<T>(key: string, reader: (line: string) => T | undefined): T | undefined {
    const line = metadata[key];
    if (line === undefined) return undefined;
    const value = reader(line);
    if (value === undefined) damaged.push(key);
    return value;
  }
  const tree = read(KEYS.tree, readTreeLine);
  const stated = read<Tree | string>(KEYS.original, (line) =>
    line.startsWith('"') ? readJson(v.string(), line) : readTreeLine(line),
  );
  const originalLine = metadata[stated === undefined ? KEYS.tree : KEYS.original] ?? '';
  const hasMarks = metadata[KEYS.provenance] ?? metadata[KEYS.originalProvenance];
  const original = stated ?? (tree && hasMarks ? readTreeLine(originalLine) : tree);
  const originalTree = typeof original === 'string' ? undefined : original;
  if (tree) read(KEYS.provenance, (line) => markProvenance(tree, line) || undefined);
  if (originalTree) read(KEYS.originalProvenance, (line) => markProvenance(originalTree, line) || undefined);
  const source = read(KEYS.source, (line) => readJson(sourceSchema, line));
  const isKnown = source !== undefined || (originalTree !== undefined && originalLine.startsWith('('));
  const usual = usualSource(originalTree ? originalLine : '');
  const written = source ? { ...usual, ...source } : usual;
  const carried = {
    tree,
    original,
    isChunks: metadata[KEYS.parse] === 'chunks',
    layouts: metadata[KEYS.layout]?.split(/\s+/).filter(Boolean) ?? [],
    written: isKnown ? written : undefined,
  };
  return { carried, damaged };
}

/** The first sentence of a file carries the directives that laid it out, unless they are the preset. */
export const writeCarriedDirectives = ({ text }: Directives): Record<string, string> =>
  text === undefined ? {} : { [KEYS.directives]: stableJson(JSON.stringify(text)) };

export function readCarriedDirectives(entries: readonly Pick<TextTreeEntry, 'metadata'>[]): string | undefined {
  const line = entries.find(({ metadata }) => KEYS.directives in metadata)?.metadata[KEYS.directives];
  return line === undefined ? undefined : readJson(v.string(), line);
}
