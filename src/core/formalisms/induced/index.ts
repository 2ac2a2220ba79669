import { type Diagnostic, didYouMean, errorAt, hasErrors, type Location, startOf, warningAt } from '../../text';
import type { Formalism } from '../grammar';
import { countsToRcg } from './convert';
import type { Counts, Places } from './counts';
import { ANY_HEADER, readCounts } from './file';
import { treebankGrammar } from './grammar';
import { ROOT } from './names';

export { treebankGrammar } from './grammar';
export { induceGrammar } from './induce';

export const induced: Formalism = {
  id: 'induced',
  title: 'Treebank grammar',
  extensions: ['.grammar'],
  recognises: (file) => ANY_HEADER.test(file.text),
  read(file, { axiom = ROOT }) {
    const { counts, places, diagnostics } = readCounts(file);
    if (hasErrors(diagnostics)) return { diagnostics };
    const problems = checkCounts(counts, places, axiom, startOf(file.name));
    if (hasErrors(problems)) return { diagnostics: problems };
    return { grammar: treebankGrammar('induced', countsToRcg(counts, places, axiom)), diagnostics: problems };
  },
};

function checkCounts({ rules, words }: Counts, places: Places, axiom: string, top: Location): Diagnostic[] {
  if (!rules.has(axiom))
    return [errorAt(top, `the start symbol ${axiom} has no rule${didYouMean(axiom, [...rules.keys()])}`)];
  if (words.size === 0) return [errorAt(top, 'expected at least one word, such as "pear" NN^NP 1')];
  const defined = new Map<string, Location | undefined>();
  for (const [lhs, [[rhs]]] of rules) defined.set(lhs, places.rules.get(`${lhs} ${rhs}`));
  for (const [word, tags] of words) for (const tag of tags.keys()) defined.set(tag, places.words.get(word));
  const diagnostics: Diagnostic[] = [];
  for (const [name, at] of places.uses) {
    if (!defined.has(name)) diagnostics.push(warningAt(at, `${name} is used, but has no rule and no word`));
  }
  for (const [name, at = top] of defined) {
    if (places.uses.has(name) || name === axiom || name === ROOT) continue;
    diagnostics.push(warningAt(at, `${name} is unreachable: no rule has it on its right-hand side`));
  }
  return diagnostics;
}
