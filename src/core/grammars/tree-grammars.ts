import { type Formalism, type GrammarReading, isXml, type ReadOptions } from '../formalisms';
import { compileTag, type Resources, readGrammarXml } from '../formalisms/tag';
import { compileMetagrammar, foldColourWarnings, isMetagrammar } from '../metagrammar';
import type { Diagnostic } from '../text';
import { withFrames } from './frames';
import { readLexicons } from './lexicons';

// Both lie above the metagrammar compiler, because the lexicon of either may be written as a metagrammar.

/** TAG and TT-MCTAG, in the XML that XMG writes. */
export const tagXml: Formalism = {
  id: 'tag',
  title: 'Tree-adjoining grammar',
  extensions: [],
  recognises: (file) => isXml(file) && /<(?:entry|mcset|grammar)[\s/>]/.test(file.text.slice(0, 50_000)),
  read(file, options) {
    const diagnostics: Diagnostic[] = [];
    const tuples = readGrammarXml(file, diagnostics);
    return compileWithLexicons({ tuples, lemmas: [], morphs: [] }, file.name, options, diagnostics);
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
    if (progress) return { diagnostics: [], progress };
    const reading = compileWithLexicons(resources, file.name, options, [...diagnostics]);
    return { ...reading, diagnostics: foldColourWarnings(reading.diagnostics, diagnostics, resources) };
  },
};

function compileWithLexicons(
  own: Resources,
  file: string,
  options: ReadOptions,
  diagnostics: Diagnostic[],
): GrammarReading {
  const { lemmas, morphs } = readLexicons(options, diagnostics);
  const resources = { ...own, lemmas: own.lemmas.concat(lemmas), morphs: own.morphs.concat(morphs) };
  return compileTag(withFrames(resources, file, options, diagnostics), file, options, diagnostics);
}
