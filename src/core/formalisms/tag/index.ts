import type { Diagnostic } from '../../text';
import type { Formalism } from '../grammar';
import { compileTag } from './grammar';
import { readGrammarXml } from './resources/grammar-xml';
import { isXml } from './resources/lexicons';

export { lexiconKindOf, lexiconsAmong } from './resources/lexicons';
export { writeParsesAsGrammar, writeParsesXml } from './resources/write-parses';

/** TAG and TT-MCTAG, in the XML that XMG writes. */
export const tagXml: Formalism = {
  id: 'tag',
  title: 'Tree-adjoining grammar',
  extensions: [],
  recognises: (file) => isXml(file) && /<(?:entry|mcset|grammar)[\s/>]/.test(file.text.slice(0, 50_000)),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    return compileTag(readGrammarXml(file, diagnostics), file.name, options, diagnostics);
  },
};
