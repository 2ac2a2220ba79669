import type { GrammarReading, ParseOptions, ReadOptions } from '../formalisms';
import type { SourceFile } from '../text';
import { includedBy, isMetagrammarFile, lexiconFilesIn, lexiconsAmong } from './lexicons';

export interface GrammarSettings
  extends Pick<ParseOptions, 'pendingLimit' | 'polarityFilter' | 'pruning' | 'functions'>,
    Pick<ReadOptions, 'axiom' | 'typeCheck'> {}

/** A grammar, with the files that it may draw on. */
export interface GrammarSource {
  file: SourceFile;
  others?: readonly SourceFile[];
  settings?: GrammarSettings;
}

/** A project's grammar as it stands, or as it stood. `grammar` and `directives` name two of the files. */
export interface GrammarState {
  files: readonly SourceFile[];
  grammar?: string;
  directives?: string;
  settings?: GrammarSettings;
}

/** Reads a grammar. Work that compiles several versions of one takes this, so that its caller can keep a cache. */
export type Compiler = (source: GrammarSource) => GrammarReading;

export function grammarSourceOf({ files, directives, settings }: GrammarState, file: SourceFile): GrammarSource {
  return { file, others: files.filter((other) => other !== file && other.name !== directives), settings };
}

export function readOptionsOf({ file, others = [], settings: { axiom, typeCheck } = {} }: GrammarSource) {
  const found = lexiconsAmong([file, ...others]);
  const withoutGrammar = (files: SourceFile[]) => files.filter((each) => each !== file);
  const [lemmas, morphs, frames] = [found.lemmas, found.morphs, found.frames].map(withoutGrammar);
  // Beside metagrammars that state their own constraints, a hierarchy is taken to be compiled from them.
  const hasOwn = [file, ...frames, ...includedBy([file, ...frames], others)].some(statesConstraints);
  const hierarchies = hasOwn ? [] : withoutGrammar(found.hierarchies);
  const roots = [file, ...lemmas, ...morphs, ...frames, ...hierarchies];
  return { axiom, typeCheck, lemmas, morphs, frames, hierarchies, others: includedBy(roots, others) };
}

const statesConstraints = (file: SourceFile) =>
  isMetagrammarFile(file) && /^[ \t]*(?:frame-constraints|fconstraint)\b/m.test(file.text);

/** The grammar first, and then just the files that it draws on. */
export function filesOf(source: GrammarSource): SourceFile[] {
  const options = readOptionsOf(source);
  return [...new Set([source.file, ...options.others, ...lexiconFilesIn(options)])];
}
