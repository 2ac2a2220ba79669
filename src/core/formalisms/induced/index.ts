import type { Rcg } from '../../rcg';
import { type Diagnostic, didYouMean, errorAt, hasErrors, type Location, startOf, warningAt } from '../../text';
import type { Formalism, Grammar } from '../grammar';
import { withAdditions } from './additions';
import { isAdditionsFile } from './additions-file';
import { latentOf } from './backbone';
import { estimated } from './estimate';
import { headerOf, readCounts } from './file';
import { treebankGrammar } from './grammar';
import type { LatentGrammar } from './latent';
import { wordTagsOf } from './lexicon';
import { ROOT, withoutSubcategory } from './names';

export { induceGrammar } from './induce';

export const induced: Formalism = {
  id: 'induced',
  title: 'Treebank grammar',
  extensions: ['.grammar'],
  recognises: (file) => headerOf(file) !== undefined,
  read(file, { axiom = ROOT, others = [], additions = [] }) {
    const { counts: learned, diagnostics } = readCounts(file);
    if (hasErrors(diagnostics)) return { diagnostics };
    const counts = withAdditions(
      learned,
      additions.length > 0 ? additions : others.filter(isAdditionsFile),
      diagnostics,
    );
    const problems = [...diagnostics, ...checkCounts(counts, axiom, startOf(file.name))];
    if (hasErrors(problems)) return { diagnostics: problems };
    return { grammar: treebankGrammar('induced', estimated(counts, wordTagsOf(counts)), axiom), diagnostics: problems };
  },
};

/** An RCG that keeps to the naming of symbols and of unknown words in induced grammars. Nothing for any other. */
export function grammarOfTreebankRcg(rcg: Rcg): Grammar | undefined {
  const latent = rcg.treebank ? latentOf(rcg) : undefined;
  return latent && treebankGrammar('rcg', latent, withoutSubcategory(rcg.predicates[rcg.start]));
}

function checkCounts(counts: LatentGrammar, axiom: string, top: Location): Diagnostic[] {
  const { symbols, rules, words, wordSources } = counts;
  const defined = new Map<number, Location | undefined>(rules.map(({ parent, source }) => [parent, source]));
  if (!defined.has(symbols.indexOf(axiom)))
    return [errorAt(top, `the start symbol ${axiom} has no rule${didYouMean(axiom, symbols)}`)];
  const gapped = rules.find(({ parent, yieldFunction }) => symbols[parent] === axiom && yieldFunction?.includes(','));
  if (gapped) return [errorAt(gapped.source ?? top, `the start symbol ${axiom} must have no gap`)];
  if (words.size === 0) return [errorAt(top, 'expected at least one word, such as "pear" NN 1')];
  for (const [word, tags] of words)
    for (const { tag } of tags) if (!defined.has(tag)) defined.set(tag, wordSources?.get(word));
  const uses = new Map(
    rules.flatMap(({ left, right, source }) => [left, right].map((symbol) => [symbol, source] as const)),
  );
  return symbols.flatMap((name, symbol) => {
    if (!defined.has(symbol)) return warningAt(uses.get(symbol) ?? top, `${name} is used, but has no rule and no word`);
    if (uses.has(symbol) || name === axiom || name === ROOT) return [];
    return warningAt(defined.get(symbol) ?? top, `${name} is unreachable: no rule has it on its right-hand side`);
  });
}
