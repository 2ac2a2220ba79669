import { atom, FeatureStore } from '../../features';
import { type Budget, type Rcg, variable } from '../../rcg';
import { type Diagnostic, errorAt } from '../../text';
import type { Tree } from '../../tree';
import { asWritten, type Cfg, checkedRcg, interpreterOf, NLTK_NOTATION, type Production, readNltk } from '../cfg';
import type { Formalism, Grammar } from '../grammar';
import type { Interpret } from '../parse-set';
import type { Generative } from '../parts';
import { pivotGrammar } from '../pivot';
import { mostLinesMatch } from '../sniff';
import { NO_SLASH, readFeatureCategory, SLASH } from './category';
import { replay } from './interpret';
import { DistinctUnification, ProductionFeatures } from './unification';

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
    const cfg = readNltk(file, diagnostics, readFeatureCategory);
    for (const { probability, at } of cfg.productions) {
      if (probability !== undefined) diagnostics.push(errorAt(at, 'expected no probability in a feature grammar'));
    }
    const rcg = checkedRcg(cfg, NLTK_NOTATION, file.name, options, diagnostics);
    return { grammar: rcg && asWritten(grammarOf(cfg, rcg, options.axiom), cfg, file), diagnostics };
  },
};

/** The start category may have features, so it gets a production of its own, above the root of every tree. */
function grammarOf(cfg: Cfg, backbone: Rcg, axiom: string | undefined): Grammar {
  const [first] = cfg.productions;
  const name = backbone.predicates[backbone.start];
  const { at, features: wanted } = cfg.start ?? first;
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

  const features = new ProductionFeatures(productions);
  const plain = interpreterOf(productions);
  const belowStart = <T extends { derived: Tree; derivation: Tree }>(trees: T): T =>
    trees.derived.label === top.lhs
      ? { ...trees, derived: trees.derived.children[0], derivation: trees.derivation.children[0] }
      : trees;
  const interpret: Interpret = (root, tokens, options) => {
    const { derived, derivation } = belowStart(
      options?.features ? replay(features, root, tokens) : plain(root, tokens),
    );
    return { derived, derivation, semantics: [] };
  };
  const grammar = pivotGrammar('fcfg', rcg, interpret, (tokens) => ({
    isChunk: (predicate) => predicate !== start,
    features: {
      unification: (budget, tolerance) => new DistinctUnification(features, budget, tolerance),
      nearMiss: (derivation) => belowStart(replay(features, derivation, tokens)),
    },
  }));
  const generative = (budget: Budget): Generative => {
    const store = new FeatureStore(features.vocabulary, budget);
    const labelOf = (predicate: number) => (predicate === backbone.start ? undefined : rcg.predicates[predicate]);
    return { rcg, labelOf, features: { store, featuresOf: (clause) => features.featuresIn(store, clause) } };
  };
  return { ...grammar, axiom: name, hasFeatures: true, generative };
}
