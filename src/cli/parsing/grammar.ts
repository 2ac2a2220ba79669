import { join } from 'node:path';
import type { Command } from 'commander';
import { type Grammar, type ReadOptions, readGrammar } from '../../core/formalisms';
import { InputError, type SourceFile } from '../../core/text';
import { readSource, report } from '../io';
import { SAMPLES_FOLDER } from '../paths';

export interface GrammarFlags {
  grammar?: string;
  axiom?: string;
}

/** All that a thread needs to compile the grammar for itself. */
export interface GrammarSource {
  file: SourceFile;
  options: ReadOptions;
}

export function withGrammarFlags(command: Command): Command {
  return command
    .option('-g, --grammar <file>', 'the grammar (default: the built-in English grammar)')
    .option('-a, --axiom <symbol>', "the start symbol, in place of the grammar's own");
}

export async function readGrammarSource({ grammar, axiom }: GrammarFlags): Promise<GrammarSource> {
  const file = await readSource(grammar ?? join(SAMPLES_FOLDER, 'english/english.grammar'));
  return { file, options: { axiom } };
}

/** Prints the grammar's warnings, and throws its errors. */
export function loadGrammar({ file, options }: GrammarSource): Grammar {
  const { grammar, diagnostics } = readGrammar(file, options);
  if (!grammar) throw new InputError(...diagnostics.slice(0, MOST_ERRORS));
  report(diagnostics);
  return grammar;
}

const MOST_ERRORS = 1000;
