import type { Command } from 'commander';
import { tokensFor, writeRcg } from '../../core/formalisms';
import { normaliseText } from '../../core/text';
import { UsageError } from '../io';
import { writeOutput } from '../output';
import {
  type GrammarFlags,
  loadGrammar,
  parseOptionsOf,
  readGrammarSource,
  withGrammarFlags,
} from '../parsing/grammar';

export function register(program: Command): void {
  withGrammarFlags(program.command('rcg'))
    .description('print the RCG that a grammar is converted to, as text that parse -g reads')
    .option('-s, --sentence <text>', 'the sentence, for a grammar whose RCG depends on it')
    .option('-o, --output <file>', 'write to this file')
    .action(async (flags: GrammarFlags & { sentence?: string; output?: string }) => {
      const grammar = loadGrammar(await readGrammarSource(flags));
      if (flags.sentence === undefined && grammar.convertsPerSentence) {
        throw new UsageError('espalier: a tree grammar is converted for one sentence at a time; give one with -s');
      }
      if (grammar.hasFeatures) console.error('Features are no part of the RCG, so alone it may parse more.');
      const tokens = tokensFor(grammar, normaliseText(flags.sentence ?? ''));
      await writeOutput(flags.output, writeRcg(grammar.pivot(tokens, parseOptionsOf(flags))));
    });
}
