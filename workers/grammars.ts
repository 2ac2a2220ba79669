import { type GrammarReading, lexiconsAmong, type ParseOptions, readGrammar } from '../src/core/formalisms';
import type { SourceFile } from '../src/core/text';

export interface GrammarSettings extends Pick<ParseOptions, 'pendingLimit' | 'polarityFilter'> {
  axiom?: string;
}

/** A grammar, with the files that it may draw on. */
export interface GrammarSource {
  file: SourceFile;
  others?: readonly SourceFile[];
  settings?: GrammarSettings;
}

/** A compiled grammar can be large, so few are kept. */
const KEPT = 3;

/** Least recently used first. */
const compiled = new Map<string, { inputs: (string | undefined)[]; reading: GrammarReading }>();

/** Reads and compiles a grammar once for each edit. The same texts give the same object. */
export function compiledGrammar({ file, others = [], settings: { axiom } = {} }: GrammarSource): GrammarReading {
  const lexicons = lexiconsAmong(others);
  const inputs = [axiom, ...[file, ...lexicons.lemmas, ...lexicons.morphs].flatMap(({ name, text }) => [name, text])];
  const known = compiled.get(file.name);
  const isCurrent = known?.inputs.length === inputs.length && inputs.every((input, at) => input === known.inputs[at]);
  const entry = isCurrent ? known : { inputs, reading: readGrammar(file, { axiom, ...lexicons }) };
  compiled.delete(file.name);
  compiled.set(file.name, entry);
  for (const name of [...compiled.keys()].slice(0, -KEPT)) compiled.delete(name);
  return entry.reading;
}
