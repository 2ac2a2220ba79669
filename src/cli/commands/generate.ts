import type { Command } from 'commander';
import { generate } from '../../core/testing';
import { print, UsageError } from '../io';
import { positiveNumber, wholeNumber } from '../options';
import { type GrammarFlags, loadGrammar, readGrammarSource, withGrammarFlags } from '../parsing/grammar';
import { noteProgress, printMessage } from '../progress';

interface Flags extends GrammarFlags {
  count?: number;
  seed: number;
  all?: boolean;
  maxLength?: number;
  templates?: boolean;
  timeout: number;
}

const COUNT = 10;
const MAX_LENGTH = 20;

export function register(program: Command): void {
  withGrammarFlags(program.command('generate'))
    .description('print sentences of a grammar, one a line')
    .option('--count <n>', `how many, all different (default: ${COUNT})`, wholeNumber(0))
    .option('--seed <n>', 'the same seed gives the same sentences', wholeNumber(0), 1)
    .option('--all', 'every sentence up to --max-length, shortest first')
    .option('--max-length <n>', `in words (default: ${MAX_LENGTH})`, wholeNumber(0))
    .option('--templates', 'leave some non-terminals in, as <NP>')
    .option('--timeout <seconds>', 'time for it all', positiveNumber, 600)
    .action(async (flags: Flags) => {
      const { all, seed, templates, maxLength = MAX_LENGTH, count = all ? Infinity : COUNT } = flags;
      if (all && flags.maxLength === undefined) throw new UsageError('espalier: --all needs --max-length');
      const source = await readGrammarSource(flags);
      let printed = 0;
      const onWork = () => noteProgress(`generating sentence ${printed + 1}${count < Infinity ? ` of ${count}` : ''}`);
      const sentences = generate(loadGrammar(source), source.file.name, {
        all,
        seed,
        templates,
        maxLength,
        timeoutMs: flags.timeout * 1000,
        onWork,
      });
      while (printed < count) {
        onWork();
        const next = sentences.next();
        if (next.done) break;
        await print(`${next.value}\n`);
        printed++;
      }
      if (printed < count && !all)
        printMessage(`espalier: only ${printed} different sentences of up to ${maxLength} words were found`);
    });
}
