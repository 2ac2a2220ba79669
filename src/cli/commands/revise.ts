import type { Command } from 'commander';
import { revise } from '../../core/testing';
import { normaliseText, startOf, warningAt } from '../../core/text';
import { readSource, report, UsageError } from '../io';
import { writeOutput } from '../output';
import { type GrammarFlags, loadGrammar, readGrammarSource } from '../parsing/grammar';
import { announceLongStep } from '../progress';

interface Flags extends GrammarFlags {
  reject?: string[];
  rejectFile?: string;
  compact?: boolean;
  output?: string;
}

export function register(program: Command): void {
  program
    .command('revise')
    .description('print a context-free grammar that derives all that this one does, but the counter-examples')
    .requiredOption('-g, --grammar <file>', 'the grammar')
    .option('-a, --axiom <symbol>', "the start symbol, in place of the grammar's own")
    .option('--reject <sentences...>', 'sentences, or templates such as "move <AMOUNT>"')
    .option('--reject-file <file>', 'more of them, one a line')
    .option('--compact', 'shorten the result by minimum description length')
    .option('-o, --output <file>', 'write to this file')
    .action(async (flags: Flags) => {
      const listed =
        flags.rejectFile === undefined
          ? []
          : (await readSource(flags.rejectFile)).text.split('\n').filter((line) => line.trim());
      const examples = [...(flags.reject ?? []).map(normaliseText), ...listed];
      if (examples.length === 0 && !flags.compact)
        throw new UsageError('espalier: give --reject SENTENCE, or --compact');
      const source = await readGrammarSource(flags);
      announceLongStep('revising the grammar');
      const { text, warnings } = revise(loadGrammar(source), source.file.name, examples, { compact: flags.compact });
      report(warnings.map((warning) => warningAt(startOf(source.file.name), warning)));
      await writeOutput(flags.output, text);
    });
}
