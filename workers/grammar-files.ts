import { grammarOwning } from '../src/core/files';
import { writeHierarchy } from '../src/core/formalisms/tag';
import {
  checkDirectives,
  checkGrammar,
  classAt,
  classesAround,
  compileToXml,
  familyGallery,
  frameTypesAround,
  type GrammarSource,
  nameOfClassAt,
  readOptionsOf,
} from '../src/core/grammars';
import type { Diagnostic } from '../src/core/text';
import { compiledGrammar, session } from './grammars';

/** A long compilation comes up for air this often, so that a newer edit need not end the worker and its cache. */
const SLICE_MS = 250;

export const grammarFiles = {
  /** How far it has got, or nothing once the grammar is compiled. */
  compileSlice: (source: GrammarSource) => compiledGrammar(source, performance.now() + SLICE_MS).progress,
  grammarOwning,
  checkGrammar: (source: GrammarSource) => checkGrammar(compiledGrammar(source)),
  checkDirectives,
  familyGallery(source: GrammarSource, family: string) {
    const { grammar } = compiledGrammar(source);
    return grammar && familyGallery(grammar, family);
  },
  nameOfClassAt,
  classAt,
  classesAround,
  frameTypesAround,
  /** Null for a grammar without frames, and nothing while it has errors. */
  typeHierarchy: (source: GrammarSource) => {
    const { grammar } = compiledGrammar(source);
    return grammar && (grammar.hierarchy ?? null);
  },
  /** Nothing for a grammar without frame types, or with errors. */
  hierarchyXml(source: GrammarSource) {
    const hierarchy = compiledGrammar(source).grammar?.hierarchy;
    if (!hierarchy?.types.length) return undefined;
    const diagnostics: Diagnostic[] = [];
    return { xml: writeHierarchy(hierarchy, diagnostics), diagnostics };
  },
  compiledXml: (source: GrammarSource) => compileToXml(source.file, { ...readOptionsOf(source), session }),
};
