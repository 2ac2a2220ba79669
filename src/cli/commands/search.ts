import { type Command, Option } from 'commander';
import { reopeningContext, unpackedDraftOfEntry } from '../../core/review/reopening';
import { searchedTreeOf } from '../../core/review/searching';
import type { Diagnostic, Location } from '../../core/text';
import { type Directives, headSourceOf, INFERENCE_SAMPLE_SIZE } from '../../core/texttree';
import {
  isEmptyElement,
  isLeaf,
  leavesOf,
  readTregex,
  suggestCategories,
  suggestQuotes,
  type Tree,
  type TregexMatch,
  tregexMatcher,
} from '../../core/tree';
import { treeOf, writePenn } from '../../core/treebank';
import { withDialectOption } from '../dialects';
import { directivesForTrees, loadDirectives } from '../directives';
import { checkOneInput, keepHeapSmall, print, reporter, UsageError } from '../io';
import { printMessage } from '../progress';
import { openTreebank, peekSample, type TreebankInput } from '../treebanks';

interface SearchOptions {
  count?: boolean;
  trees?: boolean;
  heads: 'project' | 'collins';
  directives?: string;
}

interface Searched {
  tree: Tree | undefined;
  location: Location;
}

type Report = (diagnostic: Diagnostic) => void;

/** Matches are printed in batches, though never later than this. */
const PRINT_EVERY_MS = 100;

export function register(program: Command): void {
  withDialectOption(program.command('search'))
    .description('print the nodes that match a Tregex pattern, with their places')
    .argument('<pattern>', "such as '@VP < (@PP < (IN < with))'")
    .argument('[treebanks...]', 'in any format; - or none for standard input')
    .addOption(new Option('--count', 'print only the number of matching nodes').conflicts('trees'))
    .option('--trees', 'print only the trees that have a match, one a line')
    .addOption(
      new Option('--heads <rules>', "the directives' head rules, or Collins's, which Tregex has")
        .choices(['project', 'collins'])
        .default('project'),
    )
    .option('--directives <file>', 'head rules, in place of the preset or the inferred ones')
    // A pattern may start with a dash, as -NONE- does.
    .allowUnknownOption()
    .action(async (text: string, paths: string[], options: SearchOptions) => {
      const unknown = [text, ...paths].find((arg, at) => (at === 0 ? /^(--|-[a-z]$)/ : /^-./).test(arg));
      if (unknown) throw new UsageError(`espalier: search has no option "${unknown}"`);
      await search(text, paths.length > 0 ? paths : ['-'], options);
    });
}

async function search(text: string, paths: string[], options: SearchOptions): Promise<void> {
  const pattern = readTregex(text.normalize('NFC'));
  checkOneInput(paths);
  keepHeapSmall();
  const needsRules = pattern.usesHeads && options.heads === 'project';
  if (needsRules && options.directives === undefined)
    printMessage('espalier: heads are those of the TextTree directives; "--heads collins" gives Tregex’s own');
  const { add, end } = reporter();
  let count = 0;
  let suggestion: string | undefined;
  let quoted: string | undefined;
  let output = '';
  let printedAt = Number.NEGATIVE_INFINITY;
  for (const path of paths) {
    const { trees, directives } = await treesOf(await openTreebank(path, add), needsRules, options.directives, add);
    const heads = needsRules ? headSourceOf(directives) : undefined;
    const match = tregexMatcher(pattern, heads);
    let number = 0;
    for await (const { tree, location } of trees) {
      number++;
      if (!tree) continue;
      const matches = match(tree);
      count += matches.length;
      if (count === 0) suggestion ??= suggestCategories(pattern, tree, heads);
      if (count === 0) quoted ??= suggestQuotes(pattern, tree, heads);
      if (options.count) continue;
      if (!options.trees) output += matches.map((each) => lineOf(each, location, number)).join('');
      else if (matches.length > 0) output += `${writePenn(tree)}\n`;
      if (output === '' || performance.now() - printedAt < PRINT_EVERY_MS) continue;
      await print(output);
      output = '';
      printedAt = performance.now();
    }
  }
  await print(options.count ? `${count}\n` : output);
  end();
  if (count === 0 && suggestion)
    printMessage(`espalier: nothing matches, but "${suggestion}" would: a name without @ must be the whole label`);
  if (count === 0 && quoted)
    printMessage(
      `espalier: nothing matches, but '${quoted}' would: outside quotes, a stop, a comma or a colon is a relation`,
    );
}

async function treesOf(input: TreebankInput, needsRules: boolean, directivesPath: string | undefined, report: Report) {
  if (input.entries) return treesOfTextTrees(input.entries, await loadDirectives(directivesPath), report);
  const { sample, all } = await peekSample(input.sentences, needsRules ? INFERENCE_SAMPLE_SIZE : 0);
  async function* trees(): AsyncGenerator<Searched> {
    for await (const sentence of all) yield { tree: treeOf(sentence), location: sentence.location };
  }
  return { trees: trees(), directives: await directivesForTrees(directivesPath, sample) };
}

async function treesOfTextTrees(entries: NonNullable<TreebankInput['entries']>, given: Directives, report: Report) {
  const { sample, all } = await peekSample(entries, INFERENCE_SAMPLE_SIZE);
  const context = reopeningContext(sample, given);
  async function* trees(): AsyncGenerator<Searched> {
    let isSaid = false;
    for await (const entry of all) {
      const diagnostics: Diagnostic[] = [];
      const { draft, tree: labelled } = unpackedDraftOfEntry(entry, context, diagnostics);
      const tree = labelled ?? searchedTreeOf(draft, 'tregex');
      if (tree && !labelled && !isSaid) {
        diagnostics.push({ ...entry.location, severity: 'warning', message: BARE_TEXTTREES });
        isSaid = true;
      }
      diagnostics.forEach(report);
      yield { tree, location: entry.location };
    }
  }
  return { trees: trees(), directives: context.directives };
}

const BARE_TEXTTREES = 'this TextTree has no labels; in such TextTrees, every phrase is searched as X';

function lineOf({ node, isWord }: TregexMatch, { file, line, column }: Location, number: number): string {
  const positions = leavesOf(node).map(({ position }) => position + 1);
  const first = positions[0];
  const last = positions.at(-1);
  let words = '';
  if (positions.length > 0) words = first === last ? `, word ${first}` : `, words ${first}-${last}`;
  return `${file}:${line}:${column}: tree ${number}${words}: ${textOf({ node, isWord })}\n`;
}

function textOf({ node, isWord }: Pick<TregexMatch, 'node' | 'isWord'>): string {
  if (isLeaf(node)) return node.word;
  return isWord && isEmptyElement(node) ? node.empty : writePenn(node);
}
