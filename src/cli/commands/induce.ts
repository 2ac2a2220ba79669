import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { hasNetwork, wordListOf } from '../../core/formalisms';
import { inductionSteps } from '../../core/review/inducing';
import { trainParts } from '../../core/review/induction-progress';
import { errorAt, InputError, startOf } from '../../core/text';
import { type PackedTree, packTree } from '../../core/tree';
import { readTreeEntries } from '../../core/treebank';
import { withDialect, withDialectOption } from '../dialects';
import { threadedTrainer } from '../inducing/threads';
import { print, readSource, report, showProgress } from '../io';
import { wholeNumber } from '../options';

interface Flags {
  note?: string;
  rounds?: number;
  epochs?: number;
  words?: string;
  jobs: number;
}

export function register(program: Command): void {
  withDialectOption(program.command('induce'))
    .description('make a weighted grammar from a treebank')
    .argument('[treebanks...]', 'files of trees, with or without crossing branches; - or none for standard input')
    .option('--note <text>', 'a comment for the top of the grammar, such as a credit')
    .option('--rounds <n>', 'how often subcategories are split (default: by the size of the treebank)', wholeNumber(0))
    .option(
      '--epochs <n>',
      'how often the network reads the trees; 0 for no network (default: by the size of the treebank)',
      wholeNumber(0),
    )
    .option('--words <file>', 'a word list for the network: on each line a word, and then its classes')
    .option('--jobs <n>', 'threads; 0 takes one for each core', wholeNumber(0), 0)
    .action(induce);
}

async function induce(paths: string[], { note, rounds, epochs, words, jobs }: Flags): Promise<void> {
  const trees: PackedTree[] = [];
  let name = '';
  const inputs = paths.length > 0 ? paths : ['-'];
  for (const path of inputs) {
    const file = withDialect(await readSource(path));
    const { entries, diagnostics } = readTreeEntries(file);
    report(diagnostics);
    for (const { tree } of entries) if (tree) trees.push(packTree(tree));
    name = file.name;
  }
  const wordList = words === undefined ? undefined : await readWordList(words);
  const request = { trees, options: { notes: note === undefined ? [] : [note], rounds, epochs, wordList } };
  const costs = inductionSteps.planInduction(request);
  if (costs.length === 0) {
    throw new InputError(
      errorAt(startOf(name), 'expected at least one tree, such as (S (NP (NNS Pears)) (VP (VBP grow)))'),
    );
  }
  const threads = Math.min(jobs || availableParallelism(), costs.length);
  const train =
    threads > 1
      ? threadedTrainer(request, threads)
      : async (part: number, onProgress: (share: number) => void) =>
          inductionSteps.trainPart(request, part, onProgress);
  const results = await trainParts(costs, train, (share) => showProgress(`${Math.floor(100 * share)}%\r`));
  const { text, accuracy } = inductionSteps.assembleGrammar(request, results);
  showProgress('');
  await print(text);
  if (wordList && !hasNetwork(text))
    console.error('espalier: warning: --words has no effect on a grammar without a network; --epochs gives it one');
  if (accuracy) console.error(`espalier: ${accuracy}`);
}

async function readWordList(path: string) {
  const file = await readSource(path);
  const lines = file.text.split(/\r\n?|\n/).map((line) => line.match(/\S+/g) ?? []);
  const bare = lines.findIndex((fields) => fields.length === 1);
  if (bare >= 0) {
    const at = { file: file.name, line: bare + 1, column: 1 };
    throw new InputError(errorAt(at, 'expected a word and then its classes, such as: prune VB NN'));
  }
  return wordListOf(lines.filter((fields) => fields.length > 0));
}
