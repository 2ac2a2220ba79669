import { showClash } from '../features';
import {
  type Analysis,
  type Grammar,
  type Parse,
  type ParseOptions,
  type ParseSet,
  tokensFor,
  type WeightedRule,
  writeDerivation,
} from '../formalisms';
import { nearestParse, optionsGuidedBy } from '../review';
import { unmatched } from '../scoring';
import { hasErrors, InputError } from '../text';
import { bracketTree, type Directives, readTextTree, runningText } from '../texttree';
import { isLeaf, positionsIn, type Tree, wordsOf } from '../tree';
import { guidedByTree, parseWithTree, plainTree, readWantedTree } from './finding';
import { type Diagnosis, findMissingBracket, findMissingPart, quote } from './missing-part';

interface WhyNot extends Diagnosis {
  wanted: Tree;
  best?: Tree;
}

/** Why a grammar does not give a tree, or a TextTree, as its best parse. Throws an `InputError` if that cannot be read. */
export function explainWhyNot(
  grammar: Grammar,
  text: string,
  directives: Directives,
  options: ParseOptions = {},
): WhyNot {
  const file = { name: 'wanted', text: text.trim() };
  if (file.text[0] === '(') {
    const tree = readWantedTree(file);
    if ('message' in tree) throw new InputError(tree);
    const wanted = plainTree(tree);
    return explain(
      grammar,
      wordsOf(wanted),
      wanted,
      { ...options, ...guidedByTree(wanted) },
      (parses) => parseWithTree(parses, wanted),
      (parse) => findMissingPart(grammar, parse, wanted),
    );
  }
  const sentence = runningText(readTextTree(file.text).textTree.tokens);
  const { textTree, diagnostics } = readTextTree(file.text, tokensFor(grammar, sentence), file.name);
  if (hasErrors(diagnostics)) throw new InputError(...diagnostics);
  const find = (parses: ParseSet) => {
    const nearest = nearestParse(parses, textTree, directives);
    return nearest?.distance === 0 ? nearest.analysis : undefined;
  };
  return explain(
    grammar,
    textTree.tokens,
    bracketTree(textTree),
    { ...options, ...optionsGuidedBy(textTree) },
    find,
    (parse) => findMissingBracket(grammar, parse, textTree, directives),
  );
}

function explain(
  grammar: Grammar,
  tokens: string[],
  wanted: Tree,
  guided: ParseOptions,
  find: (parses: ParseSet) => Analysis | undefined,
  findMissing: (parse: Parse) => Diagnosis | undefined,
): WhyNot {
  const unguided = grammar.parse(tokens, { ...guided, allowsSpan: undefined });
  const best = unguided.analysis(0);
  let parse = unguided;
  let found = find(unguided);
  if (!found && unguided.pruned) {
    // Pruning may have lost the wanted tree, so parse again with its brackets as a guide.
    parse = grammar.parse(tokens, guided);
    found = find(parse);
  }
  if (found && best)
    return { ...explainRank(found, best, unguided, tokens), wanted: found.derived, best: best.derived };

  const skeleton = parse.skeletons && find(parse.skeletons());
  const answer: Diagnosis | undefined = skeleton?.clashes?.length
    ? {
        verdict: 'clash',
        summary: 'The grammar has all its parts, but their features clash.',
        findings: skeleton.clashes.map((clash) => ({
          ...clash,
          message: `At the ${clash.where}: ${showClash(clash)}`,
        })),
      }
    : findMissing(parse);
  const { summary: cause, findings = [] } = parse.explain() ?? {};
  const fallback = parse.selections
    ? 'Each part of it is in some tree of these words, but those trees do not fit together so.'
    : 'No derivation puts its parts together so.';
  const summary = parse.unknown.length > 0 && cause ? cause : fallback;
  const shown = wanted.children.length === 1 && !isLeaf(wanted.children[0]) ? wanted.children[0] : wanted;
  return { ...(answer ?? { verdict: 'no-parse', summary, findings }), wanted: shown, best: best?.derived };
}

const MAX_RANKED = 1000;

function explainRank(found: Analysis, best: Analysis, all: ParseSet, tokens: readonly string[]): Diagnosis {
  const written = writeDerivation(found.derivation);
  if (written === writeDerivation(best.derivation))
    return { verdict: 'best', summary: 'The grammar builds it, and it comes first.', findings: [] };
  let rank = 1;
  while (rank < MAX_RANKED && writeDerivation(all.analysis(rank)?.derivation ?? best.derivation) !== written) rank++;
  const place = rank < MAX_RANKED ? `as parse ${rank + 1}` : 'far down the list';
  if (found.logProbability === undefined || best.logProbability === undefined) {
    return {
      verdict: 'ranked-lower',
      summary: `The grammar builds it, ${place}. It has no weights, so the smaller derivation comes first.`,
      findings: [],
    };
  }
  const [wantedRules, bestRules] = [found, best].map((analysis) => analysis.weights?.() ?? []);
  const keyOf = ({ rule, weight }: WeightedRule) => `${rule} ${weight}`;
  const describe = (rules: WeightedRule[], whose: string) =>
    rules.map(({ rule, weight, span, source }) => ({
      message: `Only ${whose} has ${rule} over ${quote(tokens, span)}: ${Number(Math.exp(weight).toPrecision(3))}`,
      positions: positionsIn(span),
      source,
    }));
  const factor = Number(Math.exp(best.logProbability - found.logProbability).toPrecision(3));
  // A treebank grammar ranks by expected brackets, so its best parse need not be the likeliest.
  const reason =
    factor >= 1
      ? `The best parse scores ${factor} times as high, by these weights.`
      : 'It is the likelier tree by these weights, but the best parse is expected to have more right brackets.';
  return {
    verdict: 'ranked-lower',
    summary: `The grammar builds it, ${place}. ${reason}`,
    findings: [
      ...describe(unmatched(wantedRules, bestRules, keyOf), 'the wanted tree'),
      ...describe(unmatched(bestRules, wantedRules, keyOf), 'the best parse'),
    ],
  };
}
