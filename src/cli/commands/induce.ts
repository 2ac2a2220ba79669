import type { Command } from 'commander';
import { induceGrammar } from '../../core/formalisms';
import { errorAt, InputError, startOf } from '../../core/text';
import type { Tree } from '../../core/tree';
import { readTreeEntries } from '../../core/treebank';
import { withDialect, withDialectOption } from '../dialects';
import { print, readSource, report, showProgress } from '../io';
import { wholeNumber } from '../options';

export function register(program: Command): void {
  withDialectOption(program.command('induce'))
    .description('make a weighted grammar from a treebank')
    .argument('[treebanks...]', 'files of trees, with or without crossing branches; - or none for standard input')
    .option('--note <text>', 'a comment for the top of the grammar, such as a credit')
    .option('--rounds <n>', 'how often subcategories are split (default: by the size of the treebank)', wholeNumber(0))
    .action(induce);
}

async function induce(paths: string[], { note, rounds }: { note?: string; rounds?: number }): Promise<void> {
  const trees: Tree[] = [];
  let name = '';
  for (const path of paths.length > 0 ? paths : ['-']) {
    const file = withDialect(await readSource(path));
    const { entries, diagnostics } = readTreeEntries(file);
    report(diagnostics);
    for (const { tree } of entries) if (tree) trees.push(tree);
    name = file.name;
  }
  const grammar = induceGrammar(trees, {
    notes: note === undefined ? [] : [note],
    rounds,
    onProgress: (share) => showProgress(`${Math.floor(100 * share)}%\r`),
  });
  showProgress('');
  if (grammar === undefined) {
    throw new InputError(
      errorAt(startOf(name), 'expected at least one tree, such as (S (NP (NNS Pears)) (VP (VBP grow)))'),
    );
  }
  await print(grammar);
}
