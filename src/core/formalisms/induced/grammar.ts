import { NONE, type Pruning, type Rcg, wordOf } from '../../rcg';
import { parseLabel } from '../../tree';
import type { Grammar } from '../grammar';
import { partsOf } from '../parts';
import { Adviser } from './advice';
import { type Backbone, backboneOf, expandRcg, withWords } from './backbone';
import { DEFAULT_CALIBRATION } from './confidence';
import type { ParsingGrammar } from './latent';
import type { Learned } from './learned-file';
import type { Lexicalised, Refiner } from './model';
import { OWN_NOTATION, phraseLabels, withoutSubcategory } from './names';
import { treebankParser } from './parser';
import { logProbabilityOf, rescoreForest } from './rescore';
import { wordsFor } from './signatures';

/** The posterior that an edge needs, once the subcategories have had their say. */
const MIN_POSTERIOR: Record<Pruning, number> = { narrow: 1e-2, normal: 2e-3, wide: 1e-6, none: 0 };

interface Refinements extends Learned {
  /** If a user has added rules: the first of the symbols that the treebank lacks. */
  ownSymbolsFrom?: number;
  /** A grammar from a few dozen trees is far too sure of itself, so it gives no confidence. */
  isUncalibrated?: boolean;
}

/** Coarse to fine: the engine parses with the plain symbols, and their subcategories then rank what it has kept. */
export function treebankGrammar(
  formalism: string,
  latent: ParsingGrammar,
  axiom: string,
  {
    network,
    list = new Map(),
    calibration: fitted = DEFAULT_CALIBRATION,
    ownSymbolsFrom,
    isUncalibrated,
  }: Refinements = {},
): Grammar {
  const calibration = isUncalibrated ? undefined : fitted;
  const backbone = backboneOf(latent, latent.symbols.indexOf(axiom));
  const { rcg } = backbone;
  const labels = phraseLabels(rcg.predicates, OWN_NOTATION);
  const brackets = Int32Array.from(labels, (label) => (label === undefined ? NONE : labels.indexOf(label)));
  const lexicalise = (words: string[]): Lexicalised => {
    const own = withWords(backbone, words);
    const refinerOf = (parsed: Rcg): Refiner => {
      const extended = extendedTo(parsed, own);
      return {
        rescore: (forest, pruning, budget, guide) =>
          rescoreForest(forest, extended, brackets, MIN_POSTERIOR[pruning], budget, guide),
        logProbabilityOf: (root) => logProbabilityOf(root, extended),
      };
    };
    return { rcg: own.rcg, refinerOf, partIdOf: (clause) => partIdOf(own.rcg, clause) };
  };
  const wholeBackbone = () => withWords(backbone, [...latent.words.keys()]);
  const adviser = network && new Adviser(network, list, backbone, ownSymbolsFrom);
  const adviceOn = adviser?.adviceOn.bind(adviser);
  const lexicon = { words: latent.words, lexicalise };
  return {
    formalism,
    givesConfidence: !isUncalibrated,
    givesFunctions: network?.answers.function.some((label) => parseLabel(label).functions.length > 0),
    axiom,
    pivot: () => expandRcg(wholeBackbone()),
    parts() {
      const whole = wholeBackbone().rcg;
      return partsOf(whole, (clause) => partIdOf(whole, clause));
    },
    generative() {
      const expanded = expandRcg(wholeBackbone());
      return {
        rcg: expanded,
        labelOf: (predicate) => labels[rcg.predicates.indexOf(withoutSubcategory(expanded.predicates[predicate]))],
      };
    },
    ...treebankParser({ rcg, pruning: 'normal', ...OWN_NOTATION, wordsFor, lexicon, adviceOn, calibration }),
  };
}

/** A word's clause has another number in each sentence's RCG, so it goes by its tag and its word. */
function partIdOf({ clauses, terminals }: Rcg, clause: number): string {
  const terminal = clause < clauses.length ? wordOf(clauses[clause]) : undefined;
  return terminal === undefined ? String(clause) : `${clauses[clause].lhs.predicate} ${terminals[terminal]}`;
}

/** For an RCG with more words than the backbone's own. They favour none of their tag's subcategories. */
function extendedTo(rcg: Rcg, backbone: Backbone): Backbone {
  const more = rcg.clauses.slice(backbone.rcg.clauses.length);
  const weights = more.map(({ lhs }) => backbone.shares[lhs.predicate].map(() => 1));
  return { ...backbone, rcg, wordWeights: backbone.wordWeights.concat(weights) };
}
