import { hasErrors } from '../../text';
import type { Formalism } from '../grammar';
import { pivotGrammar } from '../pivot';
import { mostLinesMatch } from '../sniff';
import { checkSymbols } from '../symbols';
import { interpreterOf } from './interpret';
import { readRcg } from './read';

export { writeRcg } from './write';

export const rcgText: Formalism = {
  id: 'rcg',
  title: 'Range concatenation grammar',
  extensions: ['.rcg'],
  recognises: (file) => mostLinesMatch(file, /\)\s*-->/),
  read(file, { axiom }) {
    const { rcg, start, firstUses, diagnostics } = readRcg(file, axiom);
    if (hasErrors(diagnostics)) return { diagnostics };
    const all = diagnostics.concat(checkSymbols(rcg, start, firstUses));
    return hasErrors(all)
      ? { diagnostics: all }
      : { grammar: pivotGrammar('rcg', rcg, interpreterOf(rcg)), diagnostics: all };
  },
};
