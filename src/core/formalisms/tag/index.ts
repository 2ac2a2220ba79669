export { compileTag } from './grammar';
export { ADDITIONS } from './inventory';
export type { Resources } from './model';
export { readGrammarXml } from './resources/grammar-xml';
export { readLemmaText, readMorphText } from './resources/lexicon-text';
export { readLemmaXml, readMorphXml } from './resources/lexicon-xml';
export { writeParsesAsGrammar, writeParsesXml } from './resources/write-parses';
export { writeResources } from './resources/write-resources';
