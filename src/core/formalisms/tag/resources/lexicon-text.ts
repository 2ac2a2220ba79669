import { type Feature, featureOf, type Term } from '../../../features';
import { Causes, type Diagnostic, errorAt, InputError, Scanner, type SourceFile, warningAt } from '../../../text';
import { type Coanchor, type Equation, equationOf, type Lemma, type Morph, NO_FEATURES } from '../model';

// The two text formats of lexConverter.

const blankWith = (comment: RegExp) => new RegExp(String.raw`(?:\s+|%.*|\/\*[\s\S]*?\*\/|${comment.source})*`, 'y');
/** `#` begins a comment too, except where a name or a value must stand. */
const LEMMA_BLANK = blankWith(/#(?<!(?:\*(?:ENTRY|CAT|FAM)\s*:|[=|→]|->)[ \t]*#).*/);
/** Nor does it if the line is an entry with it, such as `#1 one [pos = n]`. */
const MORPH_BLANK = blankWith(/#(?<![=|][ \t]*#)(?![^\s[]*(?:[ \t]+[^\s[]+)?[ \t]*\[(?:\]|[^\n\]]*=)).*/);
const QUOTED = '"[^"\\n]*"';
/** A lemma or a word form: anything up to a blank. */
const WORD = new RegExp(`${QUOTED}|(?!\\*[A-Z]+\\s*:)[^\\s[\\]%]+`, 'y');
const NAME = new RegExp(`${QUOTED}|(?!\\*[A-Z]+\\s*:)(?:(?!->)[^\\s[\\]{}=,;|/%→])+`, 'y');
const FIELD = /\*([A-Z]+)\s*:/y;
const ARROW = /->|→/y;
const FIELDS = ['ENTRY', 'CAT', 'SEM', 'ACC', 'FAM', 'FILTERS', 'EX', 'EQUATIONS', 'COANCHORS'];
const SINGLE_FIELDS = ['CAT', 'FAM', 'FILTERS'];
const MAX_DEPTH = 100;

/** A scanner that also gathers what it reads past. */
class LexiconScanner extends Scanner {
  readonly ignored = new Causes();
}

const unquote = ({ 0: text }: RegExpExecArray) => (/^".*"$/.test(text) ? text.slice(1, -1) : text);

/** `?X` is an atom like any other, as it is in lexConverter's output. */
function readValue(scanner: LexiconScanner, depth: number): Term {
  if (scanner.sees(/\[/y)) return readStructure(scanner, depth + 1);
  const atoms: string[] = [];
  do {
    const value = scanner.expect(NAME, 'a value');
    if (/^\?\w/.test(value[0]))
      scanner.ignored.warn(
        scanner.locationOf(value),
        'a lexicon has no variables, so a value that begins with "?" is an atom',
      );
    atoms.push(unquote(value));
  } while (scanner.take(/\|/y));
  return { atoms };
}

function readStructure(scanner: LexiconScanner, depth = 0): Term {
  if (depth > MAX_DEPTH) scanner.fail(`no more than ${MAX_DEPTH} levels of nesting`);
  const opening = scanner.expect(/\[/y, 'features in square brackets, such as [num = sg]');
  const features: Feature[] = [];
  while (!scanner.take(/\]/y)) {
    const written = scanner.expect(NAME, 'a feature or "]"');
    const name = unquote(written);
    scanner.expect(/=/y, `"=" after ${name}`);
    const value = readValue(scanner, depth);
    const earlier = featureOf({ features }, name)?.atoms;
    if (earlier && !earlier.some((atom) => value.atoms?.includes(atom))) {
      const outcome = name === 'pos' ? 'the second is ignored' : 'the entry contradicts itself';
      scanner.ignored.warn(
        scanner.locationOf(written),
        `${name} has two values, so ${outcome}; join alternatives with "|"`,
      );
    }
    features.push([name, value]);
    if (scanner.sees(/\]/y) || scanner.take(/[,;]/y)) continue;
    if (scanner.atEnd() || scanner.text[scanner.offset - 1] === '\n') scanner.failToClose(opening, ']');
    scanner.fail('",", ";" or "]"');
  }
  return { features };
}

/** `.mph`: a line for each reading, `form lemma [pos = v; num = sg | pl]`. */
export function readMorphText(file: SourceFile, diagnostics: Diagnostic[]): Morph[] {
  const scanner = new LexiconScanner(file, MORPH_BLANK);
  const morphs: Morph[] = [];
  const readLine = () => {
    const form = scanner.expect(WORD, 'a word form');
    const lemma = unquote(scanner.expect(WORD, `the lemma of ${form[0]}`));
    const all = readStructure(scanner);
    const features = { features: all.features?.filter(([name]) => name !== 'pos') };
    for (const category of featureOf(all, 'pos')?.atoms ?? ['']) {
      morphs.push({ form: unquote(form), lemma, category, features, source: scanner.locationOf(form) });
    }
  };
  scanner.statements(readLine, /^/gm, diagnostics);
  diagnostics.push(...scanner.ignored.list());
  return morphs;
}

/** `.lex`: entries of starred fields. Only `*ENTRY`, `*CAT` and `*FAM` must be there. */
export function readLemmaText(file: SourceFile, diagnostics: Diagnostic[]): Lemma[] {
  const scanner = new LexiconScanner(file, LEMMA_BLANK);
  const lemmas: Lemma[] = [];
  const readEntry = () => {
    const include = scanner.take(/include[ \t]+\S+/y);
    if (include) diagnostics.push(warningAt(scanner.locationOf(include), 'files of semantic macros are not read'));
    else lemmas.push(readLemma(scanner));
  };
  scanner.statements(readEntry, /\*ENTRY\s*:/g, diagnostics);
  diagnostics.push(...scanner.ignored.list());
  return lemmas;
}

function readLemma(scanner: LexiconScanner): Lemma {
  const entry = scanner.locationOf(scanner.expect(/\*ENTRY\s*:/y, '"*ENTRY:"'));
  const name = unquote(scanner.expect(WORD, 'the lemma'));
  const lemma: Lemma = {
    name,
    category: '',
    family: '',
    filter: NO_FEATURES,
    equations: [],
    coanchors: [],
    semantics: [],
    source: entry,
  };
  const given = new Set<string>();
  while (!scanner.atEnd() && !scanner.sees(/\*ENTRY\s*:/y)) {
    if (!scanner.sees(new RegExp(`\\*(?:${FIELDS.join('|')})\\s*:`, 'y')))
      scanner.fail(`a field (*${FIELDS.join(', *')})`);
    const field = scanner.expect(FIELD, 'a field');
    if (given.has(field[1]) && SINGLE_FIELDS.includes(field[1])) {
      const message = `this second *${field[1]} replaces the first, which is ignored; give each its own *ENTRY`;
      scanner.ignored.warn(scanner.locationOf(field), message);
    }
    given.add(field[1]);
    readField(scanner, field[1], lemma);
  }
  if (lemma.category && lemma.family) return lemma;
  throw new InputError(errorAt(entry, `expected a ${lemma.category ? '*FAM' : '*CAT'} field in the entry for ${name}`));
}

function readField(scanner: LexiconScanner, field: string, lemma: Lemma): void {
  const hasMore = () => !scanner.atEnd() && !scanner.sees(FIELD);
  if (field === 'CAT') lemma.category = unquote(scanner.expect(NAME, 'a category'));
  else if (field === 'FAM') {
    const family = scanner.expect(WORD, 'the name of a family');
    lemma.family = unquote(family);
    lemma.source = scanner.locationOf(family);
  } else if (field === 'FILTERS' && hasMore()) lemma.filter = readStructure(scanner);
  else if (field === 'EQUATIONS') while (hasMore()) lemma.equations.push(readEquation(scanner));
  else if (field === 'COANCHORS') while (hasMore()) lemma.coanchors.push(readCoanchor(scanner));
  else if (field === 'SEM') {
    while (hasMore()) {
      const name = unquote(scanner.expect(NAME, 'a semantic class, such as relation[rel=see]'));
      lemma.semantics.push({ name, args: scanner.sees(/\[/y) ? uncapitalise(readStructure(scanner)) : NO_FEATURES });
      scanner.take(/[,;]/y);
    }
  } else {
    const start = scanner.skip();
    let text = '';
    while (hasMore()) text += scanner.take(/[^\s*]+|\*/y)?.[0];
    // *ACC numbers a lemma's senses, which are entries of their own anyway.
    const saysNothing = field === 'ACC' ? /^\d*$/.test(text) : /^(?:\{\}|\[\])?$/.test(text);
    if (!saysNothing) scanner.ignored.warn(scanner.since(start), `what stands in *${field} is ignored, as in TuLiPA`);
  }
}

/** lexConverter makes the first letter of a semantic argument small. */
const uncapitalise = ({ atoms, features }: Term): Term => ({
  atoms: atoms?.map((atom) => atom.replace(/^./u, (first) => first.toLowerCase())),
  features: features?.map(([name, value]) => [name, uncapitalise(value)]),
});

function readEquation(scanner: LexiconScanner): Equation {
  const node = scanner.expect(NAME, 'an equation, such as Subject -> top.case = nom');
  scanner.expect(ARROW, `"->" after ${node[0]}`);
  const [path] = scanner.expect(NAME, 'a feature, such as top.case');
  scanner.expect(/=/y, '"="');
  const value = readValue(scanner, 0);
  scanner.take(/[,;]/y);
  return { node: unquote(node), ...equationOf(path, value), source: scanner.locationOf(node) };
}

function readCoanchor(scanner: LexiconScanner): Coanchor {
  const node = scanner.expect(NAME, 'a co-anchor, such as Particle -> up/p');
  scanner.expect(ARROW, `"->" after ${node[0]}`);
  const words = scanner.expect(/"[^"\n]*"|[^/\n]+/y, 'a word');
  scanner.expect(/\//y, '"/" and the category of the co-anchor');
  const category = unquote(scanner.expect(NAME, 'the category of the co-anchor'));
  // Of several words, TuLiPA uses the first.
  const word = words[0].startsWith('"') ? unquote(words) : (/^[^\s,]+|,/.exec(words[0])?.[0] ?? '');
  if (!words[0].startsWith('"') && words[0].trim() !== word)
    scanner.ignored.warn(
      scanner.locationOf(words),
      'a co-anchor takes only its first word, as in TuLiPA, and the others are ignored',
    );
  scanner.take(/[,;]/y);
  return { node: unquote(node), word, category, source: scanner.locationOf(node) };
}
