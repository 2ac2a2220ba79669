import type { Command } from 'commander';
import { tokensFor, writeRcg } from '../../core/formalisms';
import { normaliseText } from '../../core/text';
import { print } from '../io';
import { type GrammarFlags, loadGrammar, readGrammarSource, withGrammarFlags } from '../parsing/grammar';

export function register(program: Command): void {
  withGrammarFlags(program.command('rcg'))
    .description('print the RCG that a grammar is converted to, as text that parse -g reads')
    .option('-s, --sentence <text>', 'the sentence, for a grammar whose RCG depends on it')
    .action(async (flags: GrammarFlags & { sentence?: string }) => {
      const grammar = loadGrammar(await readGrammarSource(flags));
      const tokens = flags.sentence === undefined ? undefined : tokensFor(grammar, normaliseText(flags.sentence));
      await print(writeRcg(grammar.pivot(tokens)));
    });
}
