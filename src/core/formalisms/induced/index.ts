import type { Rcg } from '../../rcg';
import type { Formalism, Grammar } from '../grammar';
import { latentOf } from './backbone';
import { headerOf } from './file';
import { treebankGrammar } from './grammar';
import { tagsIn } from './latent';
import { withoutSubcategory } from './names';
import { readInduced } from './read';

export { type HeldOut, Induction, type InductionOptions, induceGrammar } from './induce';
export { hasNetwork } from './learned-file';
export { wordListOf } from './network/word-list';

export const induced: Formalism = {
  id: 'induced',
  title: 'Treebank grammar',
  extensions: ['.grammar'],
  recognises: (file) => headerOf(file) !== undefined,
  read: readInduced,
};

/**
 * The grammar of an RCG that names its symbols and unknown words as induced grammars do. Returns undefined for any
 * other.
 */
export function grammarOfTreebankRcg(rcg: Rcg): Grammar | undefined {
  const latent = rcg.treebank ? latentOf(rcg) : undefined;
  const axiom = withoutSubcategory(rcg.predicates[rcg.start]);
  return latent && treebankGrammar('rcg', { ...latent, tags: tagsIn(latent) }, axiom);
}
