import { groupBy } from '../../collections';
import { type CfgRule, type Grammar, rewriteGrammar, ruleKey } from '../../formalisms';
import { readGrammar } from '../../grammars';
import { Budget, type Limits, withinLimits } from '../../rcg';
import { errorAt, InputError, startOf } from '../../text';
import { generate } from '../generation';
import { missingSymbol } from '../run';
import { baseNameOf, placeholdersIn, templateGrammar, templateTokens } from '../templates';
import { compactRules, descriptionLength } from './compact';
import { subtractSentence } from './subtract';

interface Revision {
  /** The grammar's new text. */
  text: string;
  warnings: string[];
  /** The description lengths. */
  lengths: { before: number; revised: number; after: number };
}

const COMPACTION_TIMEOUT_MS = 30_000;

/**
 * A grammar whose language is this one's less the counter-examples, which may be templates. Throws an `InputError` if
 * the grammar is of another kind or nothing would be left, and a `LimitError` if the result is too large.
 */
export function revise(
  grammar: Grammar,
  file: string,
  counterExamples: readonly string[],
  options: Limits & { compact?: boolean } = {},
): Revision {
  const { written, axiom: start } = grammar;
  const refuse = (message: string) => new InputError(errorAt(startOf(file), message));
  if (!written)
    throw refuse('only context-free, probabilistic, feature and BNF grammars can be revised by counter-example');
  const budget = new Budget(options);
  const original = distinct(written.productions);
  const reachable = reachableFrom(start, original);
  const warnings: string[] = [];
  let rules = original;
  for (const example of counterExamples) {
    const missing = missingSymbol(grammar, { sentence: example });
    if (missing) throw refuse(`“${example}”: ${missing}`);
    const tokens = templateTokens(example, grammar);
    const isTemplate = placeholdersIn(example, grammar).length > 0;
    const recogniser = isTemplate ? templateGrammar(grammar) : grammar;
    const isDerived = recogniser.parse(tokens).status === 'parsed';
    if (!isDerived) warnings.push(`The grammar does not derive “${example}” as it is.`);
    const revised = isDerived && subtractSentence(rules, start, tokens, budget);
    if (revised)
      rules = removeUselessRules(revised, start, (name) => baseNameOf(name) === name && !reachable.has(name));
    if (!rules.some(({ lhs }) => lhs === start))
      throw refuse(`without “${example}” the grammar would have no sentence left`);
  }
  const final = options.compact
    ? distinct(compactRules(rules, start, performance.now() + COMPACTION_TIMEOUT_MS))
    : rules;
  const text = rewriteGrammar(written, final);
  const { grammar: result } = readGrammar({ name: file, text }, { axiom: start });
  for (const example of counterExamples) {
    const survivor = result && instancesOf(example, grammar).find((tokens) => result.parse(tokens).status === 'parsed');
    if (survivor)
      warnings.push(
        `Some sentences of “${example}” can still be derived in another way, such as “${survivor.join(' ')}”.`,
      );
  }
  return {
    text,
    warnings,
    lengths: {
      before: descriptionLength(original),
      revised: descriptionLength(rules),
      after: descriptionLength(final),
    },
  };
}

const distinct = (rules: readonly CfgRule[]): CfgRule[] => [
  ...new Map(rules.map((rule) => [ruleKey(rule), rule])).values(),
];

function reachableFrom(start: string, rules: readonly CfgRule[]): Set<string> {
  const byLhs = groupBy(rules, ({ lhs }) => lhs);
  const reached = new Set([start]);
  for (const lhs of reached)
    for (const { rhs } of byLhs.get(lhs) ?? [])
      for (const { name, isTerminal } of rhs) if (!isTerminal) reached.add(name);
  return reached;
}

/** Drops the rules that revision has left useless. A rule of the writer's that was already useless is kept. */
function removeUselessRules(rules: CfgRule[], start: string, wasUnreachable: (name: string) => boolean): CfgRule[] {
  const productive = new Set<string>();
  let size = -1;
  while (size < productive.size) {
    size = productive.size;
    for (const { lhs, rhs } of rules)
      if (rhs.every(({ name, isTerminal }) => isTerminal || productive.has(name))) productive.add(lhs);
  }
  const isGenerated = (name: string) => name === start || baseNameOf(name) !== name;
  const useful = rules.filter(
    ({ lhs, rhs }) =>
      (productive.has(lhs) || !isGenerated(lhs)) &&
      rhs.every(({ name, isTerminal }) => isTerminal || productive.has(name) || !isGenerated(name)),
  );
  const reachable = reachableFrom(start, useful);
  return distinct(useful.filter(({ lhs }) => reachable.has(lhs) || wasUnreachable(lhs)));
}

const MAX_PHRASES = 40;
const MAX_INSTANCES = 400;
const MAX_PHRASE_LENGTH = 12;

/** Some sentences of a template. Whether any at all is left cannot be decided, so the shortest are tried. */
function instancesOf(template: string, grammar: Grammar): string[][] {
  const { written } = grammar;
  if (!written || placeholdersIn(template, grammar).length === 0) return [];
  const phrasesFor = (token: string): string[][] => {
    const [name] = placeholdersIn(token, grammar);
    if (name === undefined) return [[token]];
    const phrases: string[][] = [];
    for (const axiom of new Set(written.productions.map(({ lhs }) => lhs).filter((lhs) => baseNameOf(lhs) === name))) {
      const subgrammar = readGrammar(written.file, { axiom }).grammar;
      if (!subgrammar) continue;
      withinLimits(() => {
        for (const phrase of generate(subgrammar, '', { all: true, maxLength: MAX_PHRASE_LENGTH, timeoutMs: 1000 })) {
          phrases.push(phrase.split(' ').filter(Boolean));
          if (phrases.length >= MAX_PHRASES) break;
        }
      });
    }
    return phrases;
  };
  let instances: string[][] = [[]];
  for (const token of templateTokens(template, grammar)) {
    const phrases = phrasesFor(token);
    const extended = instances.flatMap((words) => phrases.map((phrase) => [...words, ...phrase]));
    instances = extended.slice(0, MAX_INSTANCES);
  }
  return instances;
}
