import {
  type Diagnostic,
  errorAt,
  type Location,
  nearSpellings,
  type SourceFile,
  warningAt,
  withoutTitle,
} from '../text';
import type { HeadRule, HeadSource } from '../tree';
import { PENN_DIRECTIVES } from './penn';

const DIRECTIVES = ['Align', 'ConcatHead', 'ConcatCompHead', 'ConcatSimpleComp', 'ConcatPreHead'] as const;
const LISTS = [
  'conjunction',
  'coordination',
  'multiword',
  'join',
  'hyphen',
  'head-edge',
  'flat-clause',
  'verb-group',
  'postposition',
  'noun-phrase',
  'verb-phrase',
  'prepositional-phrase',
  'clause',
  'modifier',
] as const;
const WIDTHS = ['coordination-width', 'line-width'] as const;

/** Newman (2005), section 3.2. */
export type Directive = (typeof DIRECTIVES)[number];

const COLOURS = ['blue', 'green', 'orange', 'purple', 'red', 'grey'] as const;

/** The maps are keyed by category in upper case. */
export interface Directives {
  formats: Map<string, Directive>;
  heads: Map<string, HeadRule[]>;
  /** Colour names, by function tag or relation. */
  colours: Map<string, string>;
  lists: Partial<Record<(typeof LISTS)[number], string[]>>;
  widths: Partial<Record<(typeof WIDTHS)[number], number>>;
  /** The text of the file that they were read from. The preset has none. */
  text?: string;
}

interface Field {
  text: string;
  at: Required<Location>;
}

let penn: Directives | undefined;

export function pennDirectives(): Directives {
  penn ??= readOwnRules({ name: 'penn.directives', text: PENN_DIRECTIVES }).directives;
  return penn;
}

/** A bad line is reported and passed over. What the file leaves unsaid comes from the Penn preset. */
export function readDirectives(file: SourceFile): { directives: Directives; diagnostics: Diagnostic[] } {
  const titles: Diagnostic[] = [];
  const { directives: own, diagnostics } = readOwnRules(withoutTitle(file, titles));
  const preset = pennDirectives();
  // A clause is headless so as to be aligned; a file that concatenates it needs a head to concatenate up to.
  const inherited = [...preset.heads].filter(
    ([category, rules]) => rules[0].patterns.length > 0 || (own.formats.get(category) ?? 'Align') === 'Align',
  );
  const directives = {
    formats: new Map([...preset.formats, ...own.formats]),
    heads: new Map([...inherited, ...own.heads]),
    colours: own.colours,
    lists: { ...preset.lists, ...own.lists },
    widths: { ...preset.widths, ...own.widths },
    text: file.text,
  };
  return { directives, diagnostics: [...titles, ...diagnostics] };
}

function readOwnRules({ name, text }: SourceFile) {
  const directives: Directives = { formats: new Map(), heads: new Map(), colours: new Map(), lists: {}, widths: {} };
  const diagnostics = text.split(/\r\n?|\n/).flatMap((line, index) => {
    const fields = fieldsOf(line, name, index + 1);
    return (fields.length > 0 && readRule(fields, directives)) || [];
  });
  return { directives, diagnostics };
}

function fieldsOf(text: string, file: string, line: number): Field[] {
  const rule = text
    .replace(/(^|\s)#.*/, '')
    // The paper writes a pair as <ROOT, Align>.
    .replace(/^(\s*)<(\s*[^\s,]+\s*),(\s*\w+\s*)>\s*$/, '$1 $2 $3')
    .replace(/^(\s*[^\s,]+)[,:](\s*\w+\s*)$/, '$1 $2');
  return [...rule.matchAll(/\S+/g)].map(({ 0: field, index }) => ({
    text: field.replace(/^\\#/, '#'),
    at: { file, line, column: index + 1, length: field.length },
  }));
}

const oneOf = <Name extends string>(names: readonly Name[], field?: Field) =>
  names.find((name) => name.toLowerCase() === field?.text.toLowerCase());

function readRule(fields: Field[], directives: Directives): Diagnostic | undefined {
  const [first, ...rest] = fields;
  const directive = oneOf(DIRECTIVES, rest[0]);
  if (directive) return readPair(fields, directive, directives);
  if (oneOf(['head'], first)) return readHeadRule(fields, directives);
  if (oneOf(['colour', 'color'], first)) return readColour(fields, directives);
  const list = oneOf(LISTS, first);
  if (list) {
    directives.lists[list] = [...(directives.lists[list] ?? []), ...rest.map(({ text }) => text)];
    return;
  }
  const width = oneOf(WIDTHS, first);
  if (width) {
    if (rest.length !== 1 || !/^\d+$/.test(rest[0].text)) {
      return errorAt((rest.at(-1) ?? first).at, `expected one whole number of characters after "${width}"`);
    }
    directives.widths[width] = Number(rest[0].text);
    return;
  }
  const keywords = ['head', 'colour', ...LISTS, ...WIDTHS];
  const meantKeyword = !nearest(rest[0]?.text ?? '', DIRECTIVES) && nearest(first.text, keywords);
  if (meantKeyword || rest.length > 1) return unknown(first, 'rule', keywords);
  if (rest.length === 1) return unknown(rest[0], 'directive', DIRECTIVES);
  return errorAt(first.at, `expected a directive after the category "${first.text}": ${DIRECTIVES.join(', ')}`);
}

function readPair([category, , extra]: Field[], directive: Directive, { formats }: Directives) {
  if (extra) return errorAt(extra.at, `expected the end of the line after "${directive}"; a comment starts with #`);
  const earlier = formats.get(category.text.toUpperCase());
  formats.set(category.text.toUpperCase(), directive);
  if (!earlier || earlier === directive) return;
  return warningAt(category.at, `"${category.text}" was given ${earlier} above; this line replaces that`);
}

function readColour(fields: Field[], { colours }: Directives): Diagnostic | undefined {
  if (fields.length !== 3)
    return errorAt(fields[fields.length - 1].at, 'expected "colour FUNCTION COLOUR", such as "colour SBJ blue"');
  const colour = oneOf(COLOURS, fields[2]);
  if (!colour) return unknown(fields[2], 'colour', COLOURS);
  colours.set(fields[1].text.toUpperCase(), colour);
}

function readHeadRule(fields: Field[], { heads }: Directives): Diagnostic | undefined {
  const [, category, side, ...patterns] = fields;
  const sides = ['first', 'last', 'none'] as const;
  const from = oneOf(sides, side);
  if (side && !from) return unknown(side, 'side', sides);
  if (!from || (from === 'none') !== (patterns.length === 0)) {
    const expected = 'expected "head CATEGORY first|last CHILD..." or "head CATEGORY none"';
    return errorAt(fields[fields.length - 1].at, expected);
  }
  const key = category.text.toUpperCase();
  const rule: HeadRule = { from: from === 'last' ? from : 'first', patterns: patterns.map(({ text }) => text) };
  heads.set(key, [...(heads.get(key) ?? []), rule]);
}

function unknown({ text, at }: Field, kind: string, names: readonly string[]): Diagnostic {
  const meant = nearest(text, names);
  if (!meant) return errorAt(at, `unknown ${kind} "${text}"; expected one of ${names.join(', ')}`);
  const fix = { title: `Change to ${meant}`, line: at.line, column: at.column, length: at.length, text: meant };
  return { ...errorAt(at, `unknown ${kind} "${text}"; did you mean "${meant}"?`), fix };
}

const nearest = (text: string, names: readonly string[]): string | undefined => nearSpellings(text, names, 1)[0];

/** The directives in a text that was inferred or carried, or else the given ones. */
export const directivesOfText = (text: string | undefined, given: Directives): Directives =>
  text === undefined ? given : readDirectives({ name: '', text }).directives;

/** The directives in a file, as far as it can be read, or else the preset. */
export const directivesFor = (file?: SourceFile): Directives =>
  file ? readDirectives(file).directives : pennDirectives();

/** For the head relations of a tree pattern. */
export const headSourceOf = ({ heads, lists }: Directives): HeadSource => ({ rules: heads, edges: lists['head-edge'] });
