import type { GrammarReading } from '../src/core/formalisms';
import { type GrammarSource, lexiconFilesIn, readGrammar, readOptionsOf } from '../src/core/grammars';

/** A compiled grammar can be large, so few are kept. */
const MAX_KEPT = 3;

/** Least recently used first. */
const compiled = new Map<string, { inputs: unknown[]; reading: GrammarReading }>();

/** Readings in one session share whatever an edit has not reached. */
export const session = {};

/** Reads and compiles a grammar once for each edit. The same texts give the same object. */
export function compiledGrammar(source: GrammarSource, pauseAt?: number): GrammarReading {
  const { file } = source;
  const options = readOptionsOf(source);
  const files = [file, ...lexiconFilesIn(options), ...options.others];
  const inputs = [options.axiom, options.typeCheck, ...files.flatMap(({ name, text }) => [name, text])];
  const known = compiled.get(file.name);
  const isCurrent = known?.inputs.length === inputs.length && inputs.every((input, at) => input === known.inputs[at]);
  const entry = isCurrent ? known : { inputs, reading: readGrammar(file, { ...options, session, pauseAt }) };
  compiled.delete(file.name);
  if (!entry.reading.progress) compiled.set(file.name, entry);
  for (const name of [...compiled.keys()].slice(0, -MAX_KEPT)) compiled.delete(name);
  return entry.reading;
}
