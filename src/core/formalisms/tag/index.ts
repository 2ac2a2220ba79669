import type { Diagnostic } from '../../text';
import type { Formalism } from '../grammar';
import { isXml } from '../sniff';
import { compileTag } from './grammar';
import { readGrammarXml } from './resources/grammar-xml';
import { compileMetagrammar } from './xmg/compile';
import { isMetagrammar } from './xmg/read';

export { compileToXml } from './resources/compile';
export { includedBy, includesOf, lexiconKindOf, lexiconsAmong } from './resources/lexicons';
export { writeParsesAsGrammar, writeParsesXml } from './resources/write-parses';
export { metagrammarOccurrences } from './xmg/occurrences';
export { type ClassPreview, previewClass } from './xmg/preview';

/** TAG and TT-MCTAG, in the XML that XMG writes. */
export const tagXml: Formalism = {
  id: 'tag',
  title: 'Tree-adjoining grammar',
  extensions: [],
  recognises: (file) => isXml(file) && /<(?:entry|mcset|grammar)[\s/>]/.test(file.text.slice(0, 50_000)),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    return compileTag(
      { tuples: readGrammarXml(file, diagnostics), lemmas: [], morphs: [] },
      file.name,
      options,
      diagnostics,
    );
  },
};

/** TAG and TT-MCTAG, as an XMG metagrammar. */
export const tagMetagrammar: Formalism = {
  id: 'xmg',
  title: 'Metagrammar',
  extensions: ['.mg'],
  recognises: (file) => !isXml(file) && isMetagrammar(file),
  read(file, options) {
    const { diagnostics, progress, ...resources } = compileMetagrammar(file, options);
    return progress ? { diagnostics: [], progress } : compileTag(resources, file.name, options, diagnostics);
  },
};
