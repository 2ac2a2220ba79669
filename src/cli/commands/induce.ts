import type { Command } from 'commander';
import { induceGrammar } from '../../core/formalisms';
import { errorAt, InputError, startOf } from '../../core/text';
import type { Tree } from '../../core/tree';
import { readPenn } from '../../core/treebank';
import { print, readSource, report } from '../io';

export function register(program: Command): void {
  program
    .command('induce')
    .description('make a weighted grammar from a treebank')
    .argument('[treebanks...]', 'files of bracketed trees; - or none for standard input')
    .option('--note <text>', 'a comment for the top of the grammar, such as a credit')
    .action(induce);
}

async function induce(paths: string[], { note }: { note?: string }): Promise<void> {
  const trees: Tree[] = [];
  let name = '';
  for (const path of paths.length > 0 ? paths : ['-']) {
    const file = await readSource(path);
    const { entries, diagnostics } = readPenn(file);
    report(diagnostics);
    for (const { tree } of entries) if (tree) trees.push(tree);
    name = file.name;
  }
  const grammar = induceGrammar(trees, note === undefined ? [] : [note]);
  if (grammar === undefined) {
    throw new InputError(
      errorAt(startOf(name), 'expected at least one tree, such as (S (NP (NNS Pears)) (VP (VBP grow)))'),
    );
  }
  await print(grammar);
}
