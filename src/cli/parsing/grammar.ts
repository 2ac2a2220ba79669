import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Grammar, ParseOptions, ReadOptions } from '../../core/formalisms';
import { formalismOf, includesOf, readGrammar } from '../../core/grammars';
import { type Diagnostic, errorAt, InputError, pathFrom, type SourceFile, startOf, warningAt } from '../../core/text';
import { readSource, report } from '../io';
import { collect, wholeNumber } from '../options';
import { noteProgress } from '../progress';
import { acceptTulipaFlags } from '../tulipa';
import { readEnglish } from './english';

export interface GrammarFlags {
  grammar?: string;
  lemmas?: string[];
  morphs?: string[];
  frames?: string[];
  hierarchy?: string[];
  additions?: string[];
  axiom?: string;
  k?: number;
  nofiltering?: boolean;
  notype?: boolean;
}

/** All that a thread needs to compile the grammar for itself. */
export interface GrammarSource {
  file: SourceFile;
  options: ReadOptions;
}

const MAX_ERRORS = 1000;

export function withGrammarFlags(
  command: Command,
  role = 'the grammar (default: the built-in English grammar)',
): Command {
  return acceptTulipaFlags(command)
    .option('-g, --grammar <file>', role)
    .option(
      '-l, --lemmas <file>',
      "TAG: a lexicon of lemmas; may be repeated. For disco-dop's rules: their lexicon",
      collect,
    )
    .option('-m, --morphs <file>', 'TAG: a lexicon of word forms; may be repeated', collect)
    .option('-f, --frames <file>', 'TAG: a frame lexicon, as XML or .mg; may be repeated', collect)
    .option('--th, --hierarchy <file>', 'TAG: the type hierarchy of its frames, as XML or .mg; also -th', collect)
    .option('--additions <file>', 'treebank grammar: your own words and rules; may be repeated', collect)
    .option('-a, --axiom <symbol>', "the start symbol, in place of the grammar's own")
    .option('-k <n>', 'TT-MCTAG: the most arguments pending at once', wholeNumber(0))
    .option('--notype', 'metagrammar: no type checking')
    .option('--nofiltering', 'TAG: no polarity filter');
}

export const parseOptionsOf = ({ k, nofiltering }: GrammarFlags): ParseOptions => ({
  pendingLimit: k,
  polarityFilter: !nofiltering,
});

/**
 * Reads these files, since one may include another, and all that they include. One that cannot be read is reported by
 * the compiler, at its `include` line.
 */
export async function readIncludes(roots: SourceFile[]): Promise<SourceFile[]> {
  const files = [...roots];
  for (const file of files) {
    for (const path of includesOf(file).map((included) => pathFrom(file.name, included))) {
      if (existsSync(path) && !files.some(({ name }) => name === path)) files.push(await readSource(path));
    }
  }
  return files;
}

export async function readGrammarSource(flags: GrammarFlags): Promise<GrammarSource> {
  const { file, estimates } =
    flags.grammar === undefined ? await readEnglish() : { file: await readSource(flags.grammar) };
  const [lemmas, morphs, frames, hierarchies, additions] = await Promise.all(
    [flags.lemmas, flags.morphs, flags.frames, flags.hierarchy, flags.additions].map((paths = []) =>
      Promise.all(paths.map((path) => readSource(path))),
    ),
  );
  const others = await readIncludes([file, ...lemmas, ...morphs, ...frames, ...hierarchies]);
  if (additions.length > 0 && formalismOf(file)?.id !== 'induced')
    throw new InputError(errorAt(startOf(file.name), 'expected a treebank grammar, since no other takes --additions'));
  return {
    file,
    options: {
      axiom: flags.axiom,
      lemmas,
      morphs,
      frames,
      hierarchies,
      others,
      additions,
      estimates,
      typeCheck: !flags.notype,
    },
  };
}

export const noteFamily = (done: number, total: number) => noteProgress(`compiling family ${done + 1} of ${total}`);

/** Prints the grammar's warnings, and throws its errors. */
export function loadGrammar(source: GrammarSource): Grammar {
  return loadWithWarnings(source).grammar;
}

export function loadWithWarnings({ file, options }: GrammarSource): { grammar: Grammar; warningCount: number } {
  const { grammar, diagnostics } = readGrammar(file, { ...options, onFamily: noteFamily });
  if (!grammar) throw new InputError(...diagnostics.slice(0, MAX_ERRORS));
  const all = [...diagnostics, ...idleFiles(grammar, options)];
  report(all);
  return { grammar, warningCount: all.filter(({ severity }) => severity === 'warning').length };
}

/** Only a tree grammar has lexicons and frames, but for disco-dop's one lexicon. */
function idleFiles(
  grammar: Grammar,
  { lemmas = [], morphs = [], frames = [], hierarchies = [] }: ReadOptions,
): Diagnostic[] {
  if (grammar.families) return [];
  const idle = [...(grammar.formalism === 'discodop' ? [] : lemmas), ...morphs, ...frames, ...hierarchies];
  return idle.map(({ name }) =>
    warningAt(startOf(name), 'this file is ignored, since the grammar is not a tree grammar'),
  );
}
