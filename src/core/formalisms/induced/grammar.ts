import { NONE, type Pruning, type Rcg } from '../../rcg';
import { parseLabel } from '../../tree';
import type { Grammar } from '../grammar';
import { partsOf } from '../parts';
import { Adviser } from './advice';
import { type Backbone, backboneOf, expandedRcg } from './backbone';
import { OF_COUNTS_ALONE } from './confidence';
import type { LatentGrammar } from './latent';
import type { Learned } from './learned-file';
import { OWN_NOTATION, phraseLabels, withoutSubcategory } from './names';
import { type Refiner, treebankParser } from './parser';
import { logProbabilityOf, rescored } from './rescore';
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
  latent: LatentGrammar,
  axiom: string,
  {
    network,
    list = new Map(),
    calibration: fitted = OF_COUNTS_ALONE,
    ownSymbolsFrom,
    isUncalibrated,
  }: Refinements = {},
): Grammar {
  const calibration = isUncalibrated ? undefined : fitted;
  const backbone = backboneOf(latent, latent.symbols.indexOf(axiom));
  const { rcg } = backbone;
  const labels = phraseLabels(rcg.predicates, OWN_NOTATION);
  const brackets = Int32Array.from(labels, (label) => (label === undefined ? NONE : labels.indexOf(label)));
  const refinerOf = (parsed: Rcg): Refiner => {
    const own = extendedTo(parsed, backbone);
    return {
      rescore: (forest, pruning, budget, guide) =>
        rescored(forest, own, brackets, MIN_POSTERIOR[pruning], budget, guide),
      logProbabilityOf: (root) => logProbabilityOf(root, own),
    };
  };
  const adviser = network && new Adviser(network, list, backbone, ownSymbolsFrom);
  const adviceOn = adviser?.adviceOn.bind(adviser);
  return {
    formalism,
    givesConfidence: !isUncalibrated,
    givesFunctions: network?.answers.function.some((label) => parseLabel(label).functions.length > 0),
    axiom,
    pivot: () => expandedRcg(backbone),
    parts: () => partsOf(rcg),
    generative() {
      const expanded = expandedRcg(backbone);
      return {
        rcg: expanded,
        labelOf: (predicate) => labels[rcg.predicates.indexOf(withoutSubcategory(expanded.predicates[predicate]))],
      };
    },
    ...treebankParser({ rcg, pruning: 'normal', ...OWN_NOTATION, wordsFor, refinerOf, adviceOn, calibration }),
  };
}

/** For an RCG with more words than the backbone's own. They favour none of their tag's subcategories. */
function extendedTo(rcg: Rcg, backbone: Backbone): Backbone {
  const more = rcg.clauses.slice(backbone.rcg.clauses.length);
  const weights = more.map(({ lhs }) => backbone.shares[lhs.predicate].map(() => 1));
  return { ...backbone, rcg, wordWeights: backbone.wordWeights.concat(weights) };
}
