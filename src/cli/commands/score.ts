import type { Command } from 'commander';
import {
  applyParameterFile,
  defaultParameters,
  type FileScores,
  type ScoreSettings,
  type Summary,
  scoreFiles,
  settingsOf,
  summarise,
} from '../../core/scoring';
import { errorAt, InputError } from '../../core/text';
import { loadDirectives } from '../directives';
import { print, readSource, report, UsageError } from '../io';

interface Options {
  json?: boolean;
  prm?: string;
  directives?: string;
}

export function register(program: Command): void {
  program
    .command('score')
    .description('score parses against gold: brackets, crossing, tagging and leaf-ancestor')
    .argument('<gold>', 'Penn brackets or TextTrees')
    .argument('[test]', 'Penn brackets or TextTrees; - or none for standard input', '-')
    .option('--json', 'print one JSON object, with scores from 0 to 1')
    .option('-p, --prm <file>', 'take deletions and equalities from an EVALB parameter file')
    .option('--directives <file>', 'how trees become TextTrees, when only one file holds TextTrees')
    .action(async (goldPath: string, testPath: string, options: Options) => {
      if (goldPath === '-' && testPath === '-') throw new UsageError('only one of the two files can be standard input');
      const settings = options.prm === undefined ? undefined : await loadSettings(options.prm);
      const directives = await loadDirectives(options.directives);
      const result = scoreFiles(await readSource(goldPath), await readSource(testPath), { settings, directives });
      report(result.diagnostics);
      const summary = summarise(result.scores);
      const { compared, converted, unscored } = result;
      const figures = { ...summary, unscored, labelled: result.settings.labelled, compared, converted };
      await print(`${options.json ? JSON.stringify(figures, null, 2) : table(summary, result)}\n`);
    });
}

async function loadSettings(path: string): Promise<ScoreSettings> {
  const { name, text } = await readSource(path);
  const parameters = defaultParameters();
  const errors = applyParameterFile(parameters, text).map(({ line, message }) =>
    errorAt(
      { file: name, line, column: 1 },
      `${message}: expected a line such as "DELETE_LABEL TOP" or "EQ_LABEL ADVP PRT"`,
    ),
  );
  if (errors.length > 0) throw new InputError(...errors);
  return settingsOf(parameters);
}

function table(summary: Summary, { settings, compared, converted, unscored }: FileScores): string {
  const percent = (share: number) => (100 * share).toFixed(2);
  const row = (name: string, ...cells: (string | number)[]) =>
    name.padEnd(28) + cells.map((cell) => String(cell).padStart(10)).join('');
  const brackets = (name: string, { precision, recall, f1, matched }: Summary['unlabelled']) =>
    row(name, percent(precision), percent(recall), percent(f1), matched, summary.goldBrackets, summary.testBrackets);
  return [
    ...(converted
      ? [`The ${converted} trees were turned into TextTrees, and TextTree brackets are compared.`, '']
      : []),
    row('Brackets', 'Precision', 'Recall', 'F1', 'Matched', 'Gold', 'Test'),
    ...(settings.labelled ? [brackets('  labelled', summary)] : []),
    brackets('  unlabelled', summary.unlabelled),
    '',
    row('Leaf-ancestor, by word', percent(summary.leafAncestor)),
    row('Leaf-ancestor, by sentence', percent(summary.leafAncestorBySentence)),
    row('Exact match', percent(summary.exactMatch)),
    row('No crossing', percent(summary.noCrossing)),
    row('Crossings per sentence', summary.averageCrossing.toFixed(2)),
    ...(compared === 'trees' ? [row('Tagging', percent(summary.tagging))] : []),
    '',
    row('Sentences', summary.sentences),
    row('  without a parse', summary.noParses),
    row('  with different words', summary.mismatches),
    ...(unscored > 0 ? [row('Left out, for lack of gold', unscored)] : []),
    row('Words', summary.words),
  ].join('\n');
}
