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
import { type ReadSentence, treeOf } from '../../core/treebank';
import { loadDirectives } from '../directives';
import { keepHeapSmall, print, streamSentences } from '../io';

const PRINT_LENGTH = 1 << 16;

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
      keepHeapSmall();
      let count = 0;
      let output = '';
      for await (const sentence of streamSentences(path)) {
        if (count++ > 0) output += '\n';
        output += writeTextTreeFile([entryOf(sentence, String(count), directives)]);
        if (output.length < PRINT_LENGTH) continue;
        await print(output);
        output = '';
      }
      await print(output);
    });
}

function entryOf(sentence: ReadSentence, number: string, directives: Directives): TextTreeEntry {
  const { id = number, metadata, comments, closingComments } = sentence;
  const tree = treeOf(sentence);
  const textTree = tree ? generateTextTree(tree, directives) : { tokens: [], lines: [], pairs: [] };
  const own: Record<string, string> = tree ? { text: runningText(textTree.tokens) } : { status: NO_PARSE };
  return { textTree, metadata: { id, ...own, ...metadata }, comments, closingComments };
}
