import { type Command, Option } from 'commander';
import { runsOf } from '../../core/collections';
import {
  adaptSettings,
  combine,
  LABELLED_SETTINGS,
  lineUpFiles,
  METHODS,
  type Method,
  PunctuationCensus,
} from '../../core/scoring';
import { errorAt, type SourceFile } from '../../core/text';
import { writeTreeLines } from '../../core/treebank';
import { withDialect, withDialectOption } from '../dialects';
import { readSources, report, UsageError } from '../io';
import { writeOutput } from '../output';

interface Flags {
  method: Method;
  gold?: string;
  format: 'ptb' | 'jsonl';
  output?: string;
}

/** One error for each run of sentences that the same files lack. */
function missingSentences(rows: ReturnType<typeof lineUpFiles>['rows'], sources: SourceFile[]) {
  const gaps = rows.map((row, at) => ({
    number: at + 1,
    found: row.filter((entry) => entry !== undefined)[0],
    lacking: sources.flatMap(({ name }, file) => (row[file] ? [] : name)).join(', '),
  }));
  return runsOf(gaps, (last, next) => last.lacking === next.lacking).flatMap(
    ([{ number, found, lacking }, ...more]) => {
      const which = more.length === 0 ? `sentence ${number} is` : `sentences ${number} to ${number + more.length} are`;
      return lacking ? errorAt(found.location, `${which} missing from ${lacking}`) : [];
    },
  );
}

export function register(program: Command): void {
  withDialectOption(program.command('combine'))
    .description("make one tree a sentence of several parsers' output")
    .argument('<files...>', 'trees of the same text, the most trusted parser first')
    .addOption(new Option('--method <method>', 'how to combine them').choices(METHODS).makeOptionMandatory())
    .option('--gold <file>', 'the gold trees, for the oracle')
    .addOption(new Option('--format <format>', 'jsonl also gives the trust').choices(['ptb', 'jsonl']).default('ptb'))
    .option('-o, --output <file>', 'write to this file')
    .action(async (paths: string[], { method, gold, format, output }: Flags) => {
      if (method === 'oracle' && gold === undefined) throw new UsageError('espalier: the oracle needs --gold FILE');
      const sources = (await readSources(gold === undefined ? paths : [...paths, gold])).map(withDialect);
      const { rows, diagnostics } = lineUpFiles(sources);
      report(diagnostics);
      report(missingSentences(rows, sources));
      const versions = rows.map((row) => row.map((entry) => entry?.tree));
      const census = new PunctuationCensus();
      for (const tree of versions.flat()) if (tree) census.add(tree);
      const settings = adaptSettings({ punctuationTags: census.tags(), isDiscontinuous: false }, LABELLED_SETTINGS);
      const combined = versions.map((trees) =>
        combine(method, trees.slice(0, paths.length), settings, trees[paths.length]),
      );
      const written = writeTreeLines(combined.map(({ tree }) => tree));
      if (written.extension !== 'ptb') console.error('espalier: some branches cross, so the trees are in discbracket');
      const trees = written.text.split('\n');
      const lines = combined.map(
        ({ trust }, at) => `${format === 'ptb' ? trees[at] : JSON.stringify({ tree: trees[at], trust })}\n`,
      );
      await writeOutput(output, lines.join(''));
    });
}
