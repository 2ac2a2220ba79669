import { type Diagnostic, hasErrors } from '../../text';
import type { Formalism } from '../grammar';
import { grammarOfTreebankRcg } from '../induced';
import { pivotGrammar } from '../pivot';
import { mostLinesMatch } from '../sniff';
import { checkSymbols } from '../symbols';
import { interpreterOf } from './interpret';
import { readRcg } from './read';
import { isRcgXml, rcgXmlAsText } from './xml';

export { writeRcg } from './write';

export const rcgText: Formalism = {
  id: 'rcg',
  title: 'Range concatenation grammar',
  extensions: ['.rcg'],
  recognises: (file) => isRcgXml(file) || mostLinesMatch(file, /\)\s*-->/),
  read(file, { axiom }) {
    const ofXml: Diagnostic[] = [];
    const text = isRcgXml(file) ? rcgXmlAsText(file, ofXml) : file;
    if (hasErrors(ofXml)) return { diagnostics: ofXml };
    const { rcg, start, firstUses, diagnostics } = readRcg(text, axiom);
    if (hasErrors(diagnostics)) return { diagnostics };
    const all = diagnostics.concat(ofXml, checkSymbols(rcg, start, firstUses));
    if (hasErrors(all)) return { diagnostics: all };
    const grammar = grammarOfTreebankRcg(rcg) ?? pivotGrammar('rcg', rcg, interpreterOf(rcg));
    return { grammar, diagnostics: all };
  },
};
