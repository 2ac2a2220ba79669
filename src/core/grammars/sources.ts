import type { GrammarReading, ParseOptions, ReadOptions } from '../formalisms';
import type { SourceFile } from '../text';
import { includedBy, lexiconsAmong } from './lexicons';

export interface GrammarSettings
  extends Pick<ParseOptions, 'pendingLimit' | 'polarityFilter' | 'pruning'>,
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
  const { lemmas, morphs } = lexiconsAmong([file, ...others]);
  const withoutGrammar = (files: SourceFile[]) => files.filter((each) => each !== file);
  return {
    axiom,
    typeCheck,
    lemmas: withoutGrammar(lemmas),
    morphs: withoutGrammar(morphs),
    others: includedBy([file, ...lemmas, ...morphs], others),
  };
}

/** The grammar first, and then just the files that it draws on. */
export function filesOf(source: GrammarSource): SourceFile[] {
  const { lemmas, morphs, others } = readOptionsOf(source);
  return [...new Set([source.file, ...others, ...lemmas, ...morphs])];
}
