import type { GrammarReading, ParseOptions, ReadOptions } from '../src/core/formalisms';
import { includedBy, lexiconsAmong, readGrammar } from '../src/core/grammars';
import type { SourceFile } from '../src/core/text';

export interface GrammarSettings
  extends Pick<ParseOptions, 'pendingLimit' | 'polarityFilter' | 'pruning'>,
    Pick<ReadOptions, 'axiom' | 'typeCheck'> {}

/** A grammar, with the files that it may draw on. */
export interface GrammarSource {
  file: SourceFile;
  others?: readonly SourceFile[];
  settings?: GrammarSettings;
}

/** A compiled grammar can be large, so few are kept. */
const KEPT = 3;

/** Least recently used first. */
const compiled = new Map<string, { inputs: unknown[]; reading: GrammarReading }>();
const session = {};

export function readOptionsOf({ file, others = [], settings: { axiom, typeCheck } = {} }: GrammarSource) {
  const { lemmas, morphs } = lexiconsAmong([file, ...others]);
  const apart = (files: SourceFile[]) => files.filter((each) => each !== file);
  return {
    axiom,
    typeCheck,
    lemmas: apart(lemmas),
    morphs: apart(morphs),
    others: includedBy([file, ...lemmas, ...morphs], others),
    session,
  };
}

/** Reads and compiles a grammar once for each edit. The same texts give the same object. */
export function compiledGrammar(source: GrammarSource, pauseAt?: number): GrammarReading {
  const { file } = source;
  const options = readOptionsOf(source);
  const files = [file, ...options.lemmas, ...options.morphs, ...options.others];
  const inputs = [options.axiom, options.typeCheck, ...files.flatMap(({ name, text }) => [name, text])];
  const known = compiled.get(file.name);
  const isCurrent = known?.inputs.length === inputs.length && inputs.every((input, at) => input === known.inputs[at]);
  const entry = isCurrent ? known : { inputs, reading: readGrammar(file, { ...options, pauseAt }) };
  compiled.delete(file.name);
  if (!entry.reading.progress) compiled.set(file.name, entry);
  for (const name of [...compiled.keys()].slice(0, -KEPT)) compiled.delete(name);
  return entry.reading;
}
