import { type Command, Option } from 'commander';
import { combine, LABELLED_SETTINGS, linedUpFiles, METHODS, type Method } from '../../core/scoring';
import { errorAt } from '../../core/text';
import { writePenn } from '../../core/treebank';
import { readSources, report, UsageError } from '../io';
import { writeOutput } from '../output';

interface Flags {
  method: Method;
  gold?: string;
  format: 'ptb' | 'jsonl';
  output?: string;
}

export function register(program: Command): void {
  program
    .command('combine')
    .description("make one tree a sentence of several parsers' output")
    .argument('<files...>', 'trees of the same text, the most trusted parser first')
    .addOption(new Option('--method <method>', 'how to combine them').choices(METHODS).makeOptionMandatory())
    .option('--gold <file>', 'the gold trees, for the oracle')
    .addOption(new Option('--format <format>', 'jsonl also gives the trust').choices(['ptb', 'jsonl']).default('ptb'))
    .option('-o, --output <file>', 'write to this file')
    .action(async (paths: string[], { method, gold, format, output }: Flags) => {
      if (method === 'oracle' && gold === undefined) throw new UsageError('espalier: the oracle needs --gold FILE');
      const sources = await readSources(gold === undefined ? paths : [...paths, gold]);
      const { rows, diagnostics } = linedUpFiles(sources);
      report(diagnostics);
      const lines = rows.map((row, sentence) => {
        const [found] = row.filter((entry) => entry !== undefined);
        const lacking = sources.filter((_, at) => !row[at]).map(({ name }) => name);
        if (lacking.length > 0)
          report([errorAt(found.location, `sentence ${sentence + 1} is missing from ${lacking.join(', ')}`)]);
        const trees = row.map((entry) => entry?.tree);
        const { tree, trust } = combine(method, trees.slice(0, paths.length), LABELLED_SETTINGS, trees[paths.length]);
        const written = tree ? writePenn(tree) : '(())';
        return `${format === 'ptb' ? written : JSON.stringify({ tree: written, trust })}\n`;
      });
      await writeOutput(output, lines.join(''));
    });
}
