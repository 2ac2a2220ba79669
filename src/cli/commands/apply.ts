import type { Command } from 'commander';
import { TextTreeApplier } from '../../core/review/applying';
import { sentenceCount, TreebankWriter, takesCorrections, writableFormatFor } from '../../core/review/converting';
import { documentKindOf } from '../../core/review/importing';
import { type Diagnostic, InputError, wholeFileError } from '../../core/text';
import { pennDirectives } from '../../core/texttree';
import { TreebankReader } from '../../core/treebank';
import { withDialectOption } from '../dialects';
import { loadDirectives } from '../directives';
import { keepHeapSmall, nameOf, readLines, reporter, UsageError } from '../io';
import { withBufferedOutput } from '../output';
import {
  type GrammarFlags,
  loadGrammar,
  parseOptionsOf,
  readGrammarSource,
  withGrammarFlags,
} from '../parsing/grammar';
import { noteProgress, printMessage } from '../progress';
import { Spool } from '../spool';
import { entriesOf, sampleText, sentencesOf, treebankOf } from '../treebanks';

interface ApplyOptions extends GrammarFlags {
  english?: boolean;
  directives?: string;
  output?: string;
}

type Report = (diagnostic: Diagnostic) => void;

export function register(program: Command): void {
  const command = withDialectOption(program.command('apply'))
    .description('write a treebank in its own format, with the corrections of a TextTree file')
    .argument('<edited>', 'a .tt file, with all of the sentences or some; - for standard input')
    .argument('[treebank]', 'the treebank; - or none for standard input');
  withGrammarFlags(command, 'a grammar that supplies the labels of new phrases')
    .option('--english', 'the built-in English grammar supplies them')
    .option('--directives <file>', 'the directives that laid the TextTrees out, in place of the Penn preset')
    .option('-o, --output <file>', 'write here, in place of standard output')
    .action((edited: string, treebank: string | undefined, options: ApplyOptions) =>
      apply(edited, treebank ?? '-', options),
    );
}

async function apply(editedPath: string, treebankPath: string, options: ApplyOptions): Promise<void> {
  if (editedPath === '-' && treebankPath === '-')
    throw new UsageError('espalier: only one of the files can be standard input');
  if (options.english && options.grammar) throw new UsageError('espalier: expected -g or --english, but not both');
  const directives = options.directives === undefined ? undefined : await loadDirectives(options.directives);
  const grammar = options.english || options.grammar ? loadGrammar(await readGrammarSource(options)) : undefined;
  keepHeapSmall();
  const { add, end } = reporter();
  // The treebank is read twice, which a pipe does not allow.
  const treebankParts = new Spool();
  const entries = new Spool();
  const application = new TextTreeApplier({ directives, grammar, parseOptions: parseOptionsOf(options) }, add, entries);

  const { format, dialect } = await addTreebank(treebankPath, treebankParts, application, add);
  await addTextTrees(editedPath, application, add);
  application.pair();
  const writer = new TreebankWriter({ format, directives: pennDirectives() });
  await withBufferedOutput(options.output, async (write) => {
    const reader = new TreebankReader(nameOf(treebankPath), { dialect });
    for await (const sentence of sentencesOf(reader, treebankParts, () => {})) {
      noteProgress('applying', application.share);
      await write(writer.writeSentence(application.correct(sentence)));
    }
    await write(writer.end());
  });
  treebankParts.close();
  entries.close();
  end();
  for (const message of [...writer.messages(), ...summaryOf(application)]) printMessage(`espalier: ${message}`);
}

/** Returns the treebank's format and dialect. */
async function addTreebank(
  path: string,
  spool: Spool,
  application: TextTreeApplier,
  report: Report,
): Promise<{ format: string; dialect?: string }> {
  const name = nameOf(path);
  async function* spooled() {
    for await (const part of readLines(path, { verbatim: true })) {
      spool.push(part);
      yield part;
    }
  }
  const { sentences, dialect } = await treebankOf(path, spooled(), report);
  if (!sentences) throw wholeFileError(name, 'expected a treebank, but these are TextTrees; the .tt file comes first');
  let format: string | undefined;
  for await (const sentence of sentences) {
    format ??= sentence.written?.format;
    if (format !== undefined && !takesCorrections(format))
      throw wholeFileError(
        name,
        `corrections cannot be written in the format "${format}"; use "espalier convert --to ${writableFormatFor(format)}" first`,
      );
    application.addSentence(sentence);
  }
  // The reader has said why there is no sentence.
  if (format === undefined) throw new InputError();
  return { format, dialect };
}

async function addTextTrees(path: string, application: TextTreeApplier, report: Report): Promise<void> {
  const name = nameOf(path);
  const { text, all } = await sampleText(readLines(path));
  if (documentKindOf({ name, text }) === 'trees')
    throw wholeFileError(name, 'expected TextTrees, but this is a treebank; the .tt file comes first');
  for await (const entry of entriesOf(name, all, report)) application.addEntry(entry);
}

function summaryOf({ counts, placesWithoutTextTree: places }: TextTreeApplier): string[] {
  const { sentences, changed, guessed, replaced, withoutTextTree } = counts;
  const count = (number: number) => number.toLocaleString('en');
  const lines = [`changed ${count(changed)} of ${sentenceCount(sentences)}, ${count(guessed)} with guessed labels`];
  if (withoutTextTree > 0) {
    const more = withoutTextTree > places.length ? ` and ${count(withoutTextTree - places.length)} more` : '';
    lines.push(`${sentenceCount(withoutTextTree)} of the treebank had no TextTree: ${places.join(', ')}${more}`);
  }
  if (replaced > 0)
    lines.push(
      `for ${sentenceCount(replaced)}, the .tt file carried another tree than the treebank's, and its tree was taken`,
    );
  return lines;
}
