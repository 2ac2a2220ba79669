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
import { readTreeEntries, type TreebankEntry } from '../../core/treebank';
import { loadDirectives } from '../directives';
import { print, readSource, report } from '../io';

export function register(program: Command): void {
  program
    .command('texttree')
    .description("write a TextTree file from another parser's output")
    .argument('[trees]', 'Penn brackets, CoNLL-U or ParseTree XML; - or none for standard input')
    .option('--directives <file>', 'formatting directives, in place of the Penn preset')
    .option('--print-directives', 'print the Penn preset, to start a directives file from')
    .action(async (path: string | undefined, options: { directives?: string; printDirectives?: boolean }) => {
      if (options.printDirectives) return print(PENN_DIRECTIVES);
      const directives = await loadDirectives(options.directives);
      const { entries, diagnostics } = readTreeEntries(await readSource(path));
      report(diagnostics);
      await print(writeTextTreeFile(entries.map((entry, index) => entryOf(entry, String(index + 1), directives))));
    });
}

function entryOf(
  { id: ownId, tree, metadata, comments, closingComments }: TreebankEntry,
  id: string,
  directives: Directives,
): TextTreeEntry {
  const textTree = tree ? generateTextTree(tree, directives) : { tokens: [], lines: [], pairs: [] };
  const own: Record<string, string> = tree ? { text: runningText(textTree.tokens) } : { status: NO_PARSE };
  return { textTree, metadata: { id: ownId ?? id, ...own, ...metadata }, comments, closingComments };
}
