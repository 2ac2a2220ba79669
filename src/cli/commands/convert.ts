import type { Command } from 'commander';
import { lineLayoutFor, ownFormatOf, TEXTTREES, TreebankWriter, WRITABLE_FORMATS } from '../../core/review/converting';
import { unpackDraft } from '../../core/review/drafts';
import { draftOfEntry, reopeningContext, unpackedDraftOfEntry } from '../../core/review/reopening';
import { RULE_SAMPLE_SIZE } from '../../core/review/rules';
import { type Diagnostic, InputError } from '../../core/text';
import type { Directives } from '../../core/texttree';
import { holdsDependencies } from '../../core/treebank';
import { withDialectOption } from '../dialects';
import { directivesForTrees, loadDirectives } from '../directives';
import { keepHeapSmall, reporter } from '../io';
import { withBufferedOutput } from '../output';
import { printMessage } from '../progress';
import { checkWritable, openTreebanks, peekSample, type TreebankInput } from '../treebanks';

interface ConvertOptions {
  to?: string;
  directives?: string;
  output?: string;
}

type Write = (text: string) => Promise<void>;

export function register(program: Command): void {
  withDialectOption(program.command('convert'))
    .description('write a treebank in another format')
    .argument('[files...]', 'a treebank, the files of one, or a .tt file; - or none for standard input')
    .option('--to <format>', `${WRITABLE_FORMATS.join(', ')} (default: the treebank's own format)`)
    .option('--directives <file>', 'the layout of TextTrees and the head rules, in place of the Penn preset')
    .option('-o, --output <file>', 'write here, in place of standard output')
    .action(async (paths: string[], options: ConvertOptions) => {
      const directives = await loadDirectives(options.directives);
      keepHeapSmall();
      const { add, end } = reporter();
      const input = await openTreebanks(paths.length > 0 ? paths : ['-'], add);
      let messages: string[] = [];
      await withBufferedOutput(options.output, async (write) => {
        const job = { to: options.to, directives, directivesPath: options.directives, write, report: add };
        const writer = await (input.entries
          ? convertTextTrees(input.entries, job)
          : convertTrees(input.sentences, job));
        await write(writer.end());
        messages = writer.messages();
      });
      end();
      for (const message of messages) printMessage(`espalier: ${message}`);
    });
}

interface Job {
  to?: string;
  directives: Directives;
  directivesPath?: string;
  write: Write;
  report(diagnostic: Diagnostic): void;
}

function writerFor(sample: Parameters<typeof ownFormatOf>[0], { to, directives }: Job): TreebankWriter {
  // The reader has said why there is nothing, and an old output file must stay.
  if (sample.length === 0) throw new InputError();
  const own = ownFormatOf(sample);
  const format = to ?? own ?? TEXTTREES;
  if (format !== own) checkWritable(format);
  return new TreebankWriter({ format, directives, layout: to === 'ptb' ? lineLayoutFor(sample) : 'own' });
}

async function convertTrees(sentences: NonNullable<TreebankInput['sentences']>, job: Job): Promise<TreebankWriter> {
  const { sample, all } = await peekSample(sentences, RULE_SAMPLE_SIZE);
  const needsHeads = job.to === TEXTTREES || holdsDependencies(job.to);
  const directives = needsHeads ? await directivesForTrees(job.directivesPath, sample) : job.directives;
  const writer = writerFor(sample, { ...job, directives });
  for await (const sentence of all) await job.write(writer.writeAsRead(sentence));
  return writer;
}

async function convertTextTrees(entries: NonNullable<TreebankInput['entries']>, job: Job): Promise<TreebankWriter> {
  const first = await peekSample(entries, RULE_SAMPLE_SIZE);
  const context = reopeningContext(first.sample, job.directives);
  async function* drafts() {
    for await (const entry of first.all) {
      const diagnostics: Diagnostic[] = [];
      const unpacked =
        job.to === TEXTTREES
          ? unpackDraft(draftOfEntry(entry, context, diagnostics))
          : unpackedDraftOfEntry(entry, context, diagnostics);
      diagnostics.forEach(job.report);
      yield unpacked;
    }
  }
  const { sample, all } = await peekSample(drafts(), RULE_SAMPLE_SIZE);
  const writer = writerFor(
    sample.map(({ draft }) => draft),
    { ...job, directives: context.directives },
  );
  for await (const unpacked of all) await job.write(writer.writeUnpacked(unpacked));
  return writer;
}
