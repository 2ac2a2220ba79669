import { atom, FeatureStore } from '../../features';
import { type Budget, type Rcg, variable } from '../../rcg';
import { type Diagnostic, errorAt, warningAt } from '../../text';
import type { Tree } from '../../tree';
import {
  type Cfg,
  checkAndConvert,
  interpreterOf,
  NLTK_NOTATION,
  type Production,
  readNltk,
  withWrittenRules,
} from '../cfg';
import type { Formalism, Grammar } from '../grammar';
import type { Interpret } from '../parse-set';
import type { Generative } from '../parts';
import { pivotGrammar } from '../pivot';
import { mostLinesMatch } from '../sniff';
import { featureCategoryReader, isDrtGrammar } from './category';
import { checkSpellingOfSem, checkValues, flowOf, hasComputedValues, meaningFeatureOf } from './flow';
import { meaningTreeOf, replay } from './interpret';
import { DistinctUnification, ProductionFeatures, rivalsOf } from './unification';
import { isOpen, mapLeaves, NO_SLASH, SLASH, termsIn } from './values';

/** A name that touches a bracket, which a probability does not follow; or a slash before a variable. */
const FEATURES = /[\p{L}\p{N}_]\[(?!\s*[\d.][\d.eE+-]*\s*\])|\/\?\p{L}/u;

export const nltkFcfg: Formalism = {
  id: 'fcfg',
  title: 'Feature grammar',
  extensions: ['.fcfg'],
  recognises(file) {
    if (!mostLinesMatch(file, /^[\p{L}\p{N}_][^\s[]*(?:\[.*?\]\S*)?\s*(?<!-)(->|→)/u)) return false;
    // Slashes alone are valid in both of NLTK's notations, and mean the same in few grammars.
    return /\.fcfg(\.gz)?$/i.test(file.name) || FEATURES.test(file.text.replace(/"[^"\n]*"|'[^'\n]*'|#.*/g, ''));
  },
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    const cfg = readNltk(file, diagnostics, featureCategoryReader(isDrtGrammar(file.text)));
    for (const warning of checkValues(cfg.productions.filter(hasComputedValues))) diagnostics.push(warning);
    for (const warning of checkSpellingOfSem(cfg.productions)) diagnostics.push(warning);
    for (const { probability, at } of cfg.productions) {
      if (probability !== undefined) diagnostics.push(errorAt(at, 'expected no probability in a feature grammar'));
    }
    if (!cfg.start && options.axiom === undefined) diagnostics.push(...checkFirstRule(cfg));
    const rcg = checkAndConvert(cfg, NLTK_NOTATION, file.name, options, diagnostics);
    return { grammar: rcg && withWrittenRules(grammarOf(cfg, rcg, options.axiom), cfg, file), diagnostics };
  },
};

/** NLTK demands of the root all that the first rule's left-hand side has, and no root equals a value with variables. */
function checkFirstRule({ productions: [first] }: Cfg): Diagnostic[] {
  const open = first?.features && termsIn(first.features).find(isOpen);
  if (!open) return [];
  return [warningAt(open.at, `add the line "% start ${first.lhs}", or NLTK will demand this very value of every root`)];
}

/** The start category may have features, so it gets a production of its own, above the root of every tree. */
function grammarOf(cfg: Cfg, backbone: Rcg, axiom: string | undefined): Grammar {
  const [first] = cfg.productions;
  const name = backbone.predicates[backbone.start];
  const { at } = cfg.start ?? first;
  const wanted = cfg.start?.features ?? mapLeaves(first.features ?? {}, (leaf) => (isOpen(leaf) ? {} : leaf));
  const root = {
    name,
    isTerminal: false,
    at,
    features: axiom === undefined ? wanted : { features: [[SLASH, atom(NO_SLASH)] as const] },
  };
  const top: Production = { lhs: '<start>', rhs: [root], at };
  const productions = [...cfg.productions, top];
  const start = backbone.predicates.length;
  const args = [[variable(0)]];
  const rcg: Rcg = {
    ...backbone,
    predicates: [...backbone.predicates, top.lhs],
    arities: [...backbone.arities, 1],
    clauses: [
      ...backbone.clauses,
      { lhs: { predicate: start, args }, rhs: [{ predicate: backbone.start, args }], probability: 1 },
    ],
    start,
  };

  const rivals = rivalsOf(productions);
  const features = new ProductionFeatures(productions, rivals);
  const computing = productions.filter(hasComputedValues);
  const flow = computing.length > 0 ? flowOf(productions) : undefined;
  const isReached = (number: number) => flow?.reaches(productions[number]);
  const evaluates =
    flow?.isCompared || rivals.some((earlier, number) => earlier.length > 0 && [number, ...earlier].some(isReached));
  // The values of one sentence are of no use to the next, so they are not kept.
  const featuresForSentence = () => (evaluates ? new ProductionFeatures(productions, rivals, true) : features);
  const rules = { productions, computes: computing.length > 0 };
  const meaningFeature = meaningFeatureOf(productions, computing);
  const plain = interpreterOf(productions);
  const belowStart = <T extends { derived: Tree; derivation: Tree }>(trees: T): T =>
    trees.derived.label === top.lhs
      ? { ...trees, derived: trees.derived.children[0], derivation: trees.derivation.children[0] }
      : trees;
  const interpret: Interpret = (root, tokens, options) => {
    const { derived, derivation } = belowStart(options?.features ? replay(rules, root, tokens) : plain(root, tokens));
    if (meaningFeature === undefined) return { derived, derivation, semantics: [] };
    return {
      derived,
      derivation,
      semantics: [],
      meaningTree: () => meaningTreeOf(rules, meaningFeature, root, tokens),
    };
  };
  const grammar = pivotGrammar('fcfg', rcg, interpret, (tokens) => ({
    isChunk: (predicate) => predicate !== start,
    features: {
      unification: (budget, tolerance) => new DistinctUnification(featuresForSentence(), budget, tolerance),
      nearMiss: (derivation) => belowStart(replay(rules, derivation, tokens)),
    },
  }));
  const generative = (budget: Budget): Generative => {
    const store = new FeatureStore(features.vocabulary, budget);
    const labelOf = (predicate: number) => (predicate === backbone.start ? undefined : rcg.predicates[predicate]);
    return { rcg, labelOf, features: { store, featuresOf: (clause) => features.featuresIn(store, clause) } };
  };
  return {
    ...grammar,
    axiom: name,
    hasFeatures: true,
    hasMeanings: meaningFeature !== undefined,
    // Generation goes from the top down, and cannot compare values that are worked out from the bottom up.
    generative: flow?.isCompared ? undefined : generative,
  };
}
