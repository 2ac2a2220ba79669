import {
  baseName,
  type Diagnostic,
  errorAt,
  hasErrors,
  type Location,
  type SourceFile,
  startOf,
  stemOf,
  warningAt,
  withoutTitle,
} from '../../text';
import { isWrapperLabel } from '../../tree';
import type { Formalism, Grammar, ReadOptions } from '../grammar';
import { FanOuts } from '../induced/fan-outs';
import { phraseLabels, ROOT } from '../induced/names';
import { treebankParser } from '../induced/parser';
import { partsOf } from '../parts';
import { checkSymbols } from '../symbols';
import { modelOf } from './convert';
import { readRules, readWords, type WrittenRule } from './read';

/** Whether most of the first lines look like this. These files have no comments, so a line may begin with any sign. */
function beginsWith({ text }: SourceFile, pattern: RegExp): boolean {
  const lines = text
    .slice(0, 10_000)
    .split('\n', 40)
    .filter((line) => line.trim() !== '');
  return lines.filter((line) => pattern.test(line)).length * 2 > lines.length;
}

const WEIGHT = String.raw`(?:\d[\d./e+-]*|0x[\da-fp.+-]+)`;
const RULE = new RegExp(String.raw`^(?:\S+\t){2,3}[01][01,]*\t${WEIGHT}\s*$`);
const WORD = new RegExp(String.raw`^\S+(?:\t\S+[ \u00a0]${WEIGHT})+\s*$`);
/** With tabs alone, a lexicon looks like many another table, so its name must agree. */
const WORD_IN_COLUMNS = new RegExp(String.raw`^\S+(?:\t\S+\t${WEIGHT})+\s*$`);

export const isDiscodopLexicon = (file: SourceFile) =>
  beginsWith(file, WORD) || (/\.lex(?:\.gz)?$/i.test(file.name) && beginsWith(file, WORD_IN_COLUMNS));

const RULES_EXTENSION = /\.rules(?:\.gz)?$/i;

/** The names that the lexicon may have, beside a file of rules. None for any other file. */
export function lexiconNamesOf(file: SourceFile): string[] {
  if (!RULES_EXTENSION.test(file.name) && !beginsWith(file, RULE)) return [];
  const stem = stemOf(file.name);
  return [`${stem}.lex`, `${stem}.lex.gz`];
}

/** A probabilistic LCFRS in the two files of disco-dop (van Cranenburgh, Scha and Bod 2016). */
export const discodop: Formalism = {
  id: 'discodop',
  title: 'disco-dop grammar',
  extensions: ['.rules'],
  recognises: (file) => beginsWith(file, RULE),
  read(file, options) {
    const top = startOf(file.name);
    const diagnostics: Diagnostic[] = [];
    const rules = readRules(file, diagnostics);
    const lexicons = lexiconsFor(file, options);
    const words = lexicons.flatMap((lexicon) => readWords(withoutTitle(lexicon, diagnostics), diagnostics));
    if (lexicons.length === 0) {
      const [name = 'a .lex file'] = lexiconNamesOf(file);
      diagnostics.push(errorAt(top, `these rules need their lexicon; expected ${name} beside them`));
    } else if (words.length === 0 && !hasErrors(diagnostics))
      diagnostics.push(errorAt(startOf(lexicons[0].name), 'expected at least one word, with a tag and its weight'));
    const fanOuts = new FanOuts(diagnostics);
    for (const { symbols, source, yieldFunction } of rules) fanOuts.check(symbols, source, yieldFunction);
    for (const { tag, source } of words) fanOuts.check([tag], source);
    if (hasErrors(diagnostics)) return { diagnostics };

    const axiom = options.axiom ?? startAmong(rules);
    const model = modelOf(rules, words, axiom);
    const { rcg } = model;
    const start = { by: options.axiom ? 'axiom' : 'declaration', at: top, declare: String } as const;
    const problems = [
      ...diagnostics,
      ...checkSymbols(rcg, start, firstUsesOf(rules, rcg.predicates)),
      ...warningsOfFragments(rules),
    ];
    if (hasErrors(problems)) return { diagnostics: problems };
    const labels = phraseLabels(rcg.predicates, model);
    const grammar: Grammar = {
      formalism: 'discodop',
      axiom,
      pivot: () => rcg,
      parts: () => partsOf(rcg),
      // The mark keeps the classes of unknown words out of generated sentences.
      generative: () => ({ rcg: { ...rcg, treebank: true }, labelOf: (predicate) => labels[predicate] }),
      ...treebankParser(model),
    };
    return { grammar, diagnostics: problems };
  },
};

/** The files that were given as lexicons, or else the one that is named like the rules. */
function lexiconsFor(rules: SourceFile, { lemmas = [], others = [] }: ReadOptions): SourceFile[] {
  const given = lemmas.filter(isDiscodopLexicon);
  if (given.length > 0) return given;
  const beside = lexiconNamesOf(rules).flatMap((wanted) => others.filter(({ name }) => baseName(name) === wanted));
  return (beside.length > 0 ? beside : lemmas).slice(0, 1);
}

function startAmong(rules: WrittenRule[]): string {
  const parents = rules.map(({ symbols }) => symbols[0]);
  return parents.includes(ROOT) ? ROOT : (parents.find(isWrapperLabel) ?? ROOT);
}

function firstUsesOf(rules: WrittenRule[], predicates: string[]): (Location | undefined)[] {
  const uses = new Map<string, Location>();
  for (const { symbols, source } of rules.toReversed()) for (const child of symbols.slice(1)) uses.set(child, source);
  return predicates.map((name) => uses.get(name));
}

function warningsOfFragments(rules: WrittenRule[]): Diagnostic[] {
  const rule = rules.find(({ symbols }) => symbols.some((name) => /\}<|@\d/.test(name)));
  const message = 'this looks like a DOP grammar; it is parsed as a plain LCFRS, and its fragments are not rebuilt';
  return rule ? [warningAt(rule.source, message)] : [];
}
