import { join } from 'node:path';
import type { Command } from 'commander';
import { type Grammar, type ParseOptions, type ReadOptions, readGrammar } from '../../core/formalisms';
import { InputError, type SourceFile } from '../../core/text';
import { readSource, report } from '../io';
import { wholeNumber } from '../options';
import { SAMPLES_FOLDER } from '../paths';
import { acceptTulipaFlags } from '../tulipa';

export interface GrammarFlags {
  grammar?: string;
  lemmas?: string[];
  morphs?: string[];
  axiom?: string;
  k?: number;
  nofiltering?: boolean;
}

/** All that a thread needs to compile the grammar for itself. */
export interface GrammarSource {
  file: SourceFile;
  options: ReadOptions;
}

const MOST_ERRORS = 1000;
const collect = (path: string, earlier: string[] = []) => [...earlier, path];

export function withGrammarFlags(command: Command): Command {
  return acceptTulipaFlags(command)
    .option('-g, --grammar <file>', 'the grammar (default: the built-in English grammar)')
    .option('-l, --lemmas <file>', 'TAG: a lexicon of lemmas; may be repeated', collect)
    .option('-m, --morphs <file>', 'TAG: a lexicon of word forms; may be repeated', collect)
    .option('-a, --axiom <symbol>', "the start symbol, in place of the grammar's own")
    .option('-k <n>', 'TT-MCTAG: the most arguments pending at once', wholeNumber(0))
    .option('--nofiltering', 'TAG: no polarity filter');
}

export const parseOptionsOf = ({ k, nofiltering }: GrammarFlags): ParseOptions => ({
  pendingLimit: k,
  polarityFilter: !nofiltering,
});

export async function readGrammarSource({
  grammar,
  lemmas = [],
  morphs = [],
  axiom,
}: GrammarFlags): Promise<GrammarSource> {
  const file = await readSource(grammar ?? join(SAMPLES_FOLDER, 'english/english.grammar'));
  const readAll = (paths: string[]) => Promise.all(paths.map((path) => readSource(path)));
  return { file, options: { axiom, lemmas: await readAll(lemmas), morphs: await readAll(morphs) } };
}

/** Prints the grammar's warnings, and throws its errors. */
export function loadGrammar({ file, options }: GrammarSource): Grammar {
  const { grammar, diagnostics } = readGrammar(file, options);
  if (!grammar) throw new InputError(...diagnostics.slice(0, MOST_ERRORS));
  report(diagnostics);
  return grammar;
}
