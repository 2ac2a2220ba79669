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
import { guidedBy, nearestParse } from '../review';
import { unmatched } from '../scoring';
import { hasErrors, InputError } from '../text';
import { bracketTree, type Directives, readTextTree, runningText } from '../texttree';
import { isLeaf, positionsIn, type Tree, wordsOf } from '../tree';
import { guidedByTree, parseWithTree, plainTree, readWantedTree } from './finding';
import { type Answer, missingBracket, missingPart, quote } from './missing-part';

interface WhyNot extends Answer {
  wanted: Tree;
  best?: Tree;
}

/** Why a grammar does not give a tree, or a TextTree, as its best parse. Throws an `InputError` if that cannot be read. */
export function whyNot(grammar: Grammar, text: string, directives: Directives, options: ParseOptions = {}): WhyNot {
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
      (parse) => missingPart(grammar, parse, wanted),
    );
  }
  const { textTree, diagnostics } = readTextTree(
    file.text,
    tokensFor(grammar, runningText(readTextTree(file.text).textTree.tokens)),
    file.name,
  );
  if (hasErrors(diagnostics)) throw new InputError(...diagnostics);
  const find = (parses: ParseSet) => {
    const nearest = nearestParse(parses, textTree, directives);
    return nearest?.distance === 0 ? nearest.analysis : undefined;
  };
  return explain(
    grammar,
    textTree.tokens,
    bracketTree(textTree),
    { ...options, ...guidedBy(textTree) },
    find,
    (parse) => missingBracket(grammar, parse, textTree, directives),
  );
}

function explain(
  grammar: Grammar,
  tokens: string[],
  wanted: Tree,
  guided: ParseOptions,
  find: (parses: ParseSet) => Analysis | undefined,
  missing: (parse: Parse) => Answer | undefined,
): WhyNot {
  const plain = grammar.parse(tokens, { ...guided, allowsSpan: undefined });
  const best = plain.analysis(0);
  const own = find(plain);
  const parse = own || !plain.pruned ? plain : grammar.parse(tokens, guided);
  const found = own ?? (parse === plain ? undefined : find(parse));
  if (found && best) return { ...ranking(found, best, plain, tokens), wanted: found.derived, best: best.derived };

  const skeleton = parse.skeletons && find(parse.skeletons());
  const answer: Answer | undefined = skeleton?.clashes?.length
    ? {
        verdict: 'clash',
        summary: 'The grammar has all its parts, but their features clash.',
        findings: skeleton.clashes.map((clash) => ({
          ...clash,
          message: `At the ${clash.where}: ${showClash(clash)}`,
        })),
      }
    : missing(parse);
  const { summary: cause, findings = [] } = parse.explain() ?? {};
  const apart = parse.selections
    ? 'Each part of it is in some tree of these words, but those trees do not fit together so.'
    : 'No derivation puts its parts together so.';
  const summary = parse.unknown.length > 0 && cause ? cause : apart;
  const shown = wanted.children.length === 1 && !isLeaf(wanted.children[0]) ? wanted.children[0] : wanted;
  return { ...(answer ?? { verdict: 'no-parse', summary, findings }), wanted: shown, best: best?.derived };
}

const MAX_RANKED = 1000;

function ranking(found: Analysis, best: Analysis, all: ParseSet, tokens: readonly string[]): Answer {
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
  const [own, others] = [found, best].map((analysis) => analysis.weights?.() ?? []);
  const keyOf = ({ rule, weight }: WeightedRule) => `${rule} ${weight}`;
  const listed = (rules: WeightedRule[], whose: string) =>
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
      ...listed(unmatched(own, others, keyOf), 'the wanted tree'),
      ...listed(unmatched(others, own, keyOf), 'the best parse'),
    ],
  };
}
