import { type GrammarReading, readGrammar } from '../src/core/formalisms';
import type { SourceFile } from '../src/core/text';

/** A compiled grammar can be large, so few are kept. */
const KEPT = 3;

/** Least recently used first. */
const compiled = new Map<string, { text: string; axiom?: string; reading: GrammarReading }>();

/** Reads and compiles a grammar once for each edit. The same text gives the same object. */
export function compiledGrammar(file: SourceFile, axiom?: string): GrammarReading {
  const known = compiled.get(file.name);
  const isCurrent = known?.text === file.text && known.axiom === axiom;
  const entry = isCurrent ? known : { text: file.text, axiom, reading: readGrammar(file, { axiom }) };
  compiled.delete(file.name);
  compiled.set(file.name, entry);
  for (const name of [...compiled.keys()].slice(0, -KEPT)) compiled.delete(name);
  return entry.reading;
}
