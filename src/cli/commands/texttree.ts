import type { Command } from 'commander';
import {
  type Directives,
  generateTextTree,
  NO_PARSE,
  PENN_DIRECTIVES,
  runningText,
  type TextTreeEntry,
  writeTextTreeFile,
} from '../../core/texttree';
import type { Tree } from '../../core/tree';
import { readPenn } from '../../core/treebank';
import { loadDirectives } from '../directives';
import { print, readSource, report } from '../io';

export function register(program: Command): void {
  program
    .command('texttree')
    .description("write a TextTree file from a parser's bracketed trees")
    .argument('[trees]', 'Penn brackets; - or none for standard input')
    .option('--directives <file>', 'formatting directives, in place of the Penn preset')
    .option('--print-directives', 'print the Penn preset, to start a directives file from')
    .action(async (path: string | undefined, options: { directives?: string; printDirectives?: boolean }) => {
      if (options.printDirectives) return print(PENN_DIRECTIVES);
      const directives = await loadDirectives(options.directives);
      const { entries, diagnostics } = readPenn(await readSource(path));
      report(diagnostics);
      await print(writeTextTreeFile(entries.map(({ tree }, index) => entryOf(tree, String(index + 1), directives))));
    });
}

function entryOf(tree: Tree | undefined, id: string, directives: Directives): TextTreeEntry {
  if (!tree) return { textTree: { tokens: [], lines: [], pairs: [] }, metadata: { id, status: NO_PARSE } };
  const textTree = generateTextTree(tree, directives);
  return { textTree, metadata: { id, text: runningText(textTree.tokens) } };
}
