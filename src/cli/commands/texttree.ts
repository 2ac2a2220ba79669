import type { Command } from 'commander';
import {
  type Directives,
  displacementTints,
  generateTextTree,
  INFERENCE_SAMPLE_SIZE,
  inferDirectives,
  NO_PARSE,
  PENN_DIRECTIVES,
  runningText,
  type TextTreeEntry,
  type Tint,
  writeTextTreeFile,
} from '../../core/texttree';
import { type ReadSentence, treeOf } from '../../core/treebank';
import { withDialectOption } from '../dialects';
import { directivesForTrees } from '../directives';
import { keepHeapSmall, print } from '../io';
import { peekSample, streamSentences } from '../treebanks';

const PRINT_LENGTH = 1 << 16;

export function register(program: Command): void {
  withDialectOption(program.command('texttree'))
    .description("write a TextTree file from another parser's output")
    .argument('[trees]', 'Penn brackets, CoNLL-U or ParseTree XML; - or none for standard input')
    .option('--directives <file>', 'formatting directives, in place of the preset or the inferred ones')
    .option(
      '--print-directives',
      'print the Penn preset, or those inferred from the trees, to start a directives file from',
    )
    .action(async (path: string | undefined, options: { directives?: string; printDirectives?: boolean }) => {
      if (options.printDirectives && path === undefined) return print(PENN_DIRECTIVES);
      keepHeapSmall();
      const { sample, all } = await peekSample(streamSentences(path), INFERENCE_SAMPLE_SIZE);
      if (options.printDirectives)
        return print(inferDirectives(sample.flatMap((each) => treeOf(each) ?? [])) ?? PENN_DIRECTIVES);
      const directives = await directivesForTrees(options.directives, sample);
      let count = 0;
      let output = '';
      for await (const sentence of all) {
        if (count > 0) output += '\n';
        count++;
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
  const own: Record<string, string> = tree ? { id, text: runningText(textTree.tokens) } : { id, status: NO_PARSE };
  const displaced = tree ? displacementTints(tree, directives) : [];
  if (displaced.length > 0) own.displaced = describeDisplaced(displaced, textTree.tokens);
  return { textTree, metadata: metadata ? { ...own, ...metadata } : own, comments, closingComments };
}

function describeDisplaced(tints: Tint[], tokens: string[]): string {
  const marks = tints
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, head = 0 }) => `${runningText(tokens.slice(start, end))} → ${tokens[head]}`);
  return marks.join('; ');
}
