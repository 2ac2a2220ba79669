import type { Command } from 'commander';
import type { Archive } from '../../core/project/archive-schema';
import { readProjectZip } from '../../core/project/uploads';
import {
  lineLayoutFor,
  ownFormatOf,
  TEXTTREES,
  TreebankWriter,
  WRITABLE_FORMATS,
  withHeaderOf,
} from '../../core/review/converting';
import { withEditsApplied } from '../../core/review/correcting';
import { withShown } from '../../core/review/drafts';
import { faultsOf, reviewedPairs, treebankFormatFor } from '../../core/review/exporting';
import type { DocumentRecord } from '../../core/review/schema';
import { hasOpenDisputes } from '../../core/review/status';
import { directivesFor } from '../../core/texttree';
import { nameOf, readBytes, UsageError } from '../io';
import { writeOutput } from '../output';
import { checkWritable } from '../treebanks';

interface ExportOptions {
  document?: string;
  to?: string;
  all?: boolean;
  output?: string;
}

export function register(program: Command): void {
  program
    .command('export')
    .description('write a document of a saved project, as the app exports it')
    .argument('[project]', 'a project that was saved as a zip; - or none for standard input')
    .option('--document <name>', 'the document, if the project has several')
    .option('--to <format>', `${WRITABLE_FORMATS.join(', ')} (default: every sentence, in the document's own format)`)
    .option('--all', 'every sentence as it stands, and not only the reviewed ones')
    .option('-o, --output <file>', 'write here, in place of standard output')
    .action((path: string | undefined, options: ExportOptions) => exportDocument(path ?? '-', options));
}

async function exportDocument(path: string, { document: name, to, all, output }: ExportOptions): Promise<void> {
  const { files, archive, failures } = readProjectZip(await readBytes(path), nameOf(path));
  const document = documentNamed(archive, name);
  const [own, common] = [document.directives, archive.project.directives].map((wanted) =>
    files.find((file) => file.name === wanted),
  );
  const directives = directivesFor(own ?? common);
  const stored = archive.sentences
    .filter((sentence) => sentence.document === document.id)
    .sort((a, b) => a.order - b.order);
  const sentences = withEditsApplied(stored, directives).map((sentence) => withShown(sentence, directives));
  if (to !== undefined && to !== ownFormatOf(sentences)) checkWritable(to);

  const isWhole = all || to === undefined || to === TEXTTREES;
  const reviewed = isWhole ? undefined : reviewedPairs(sentences, {});
  const chosen = reviewed?.pairs.map(({ number }) => sentences[number - 1]) ?? sentences;
  const lineLayout = isWhole ? lineLayoutFor(sentences) : 'line';
  const format = to ?? treebankFormatFor(sentences);
  const writer = new TreebankWriter({ format, directives, layout: to === 'ptb' ? lineLayout : 'own' });
  const written = format !== 'ptb' && format === ownFormatOf(sentences) ? withHeaderOf(sentences, chosen) : chosen;
  await writeOutput(output, written.map((sentence) => writer.writeDraft(sentence)).join('') + writer.end());

  const problems = [...(to === TEXTTREES ? [] : faultsOf(sentences)), ...(reviewed?.problems ?? [])];
  const messages = [
    ...failures,
    ...problems.map(({ sentence, message }) => `sentence ${sentence}: ${message}`),
    ...writer.messages(),
  ];
  for (const [at, sentence] of sentences.entries()) {
    const outcome = isWhole ? 'so they are written as one annotator has them' : 'so it is left out';
    if (hasOpenDisputes(sentence)) messages.push(`sentence ${at + 1}: its disputes are still open, ${outcome}`);
  }
  if (chosen.length < sentences.length)
    messages.push(`wrote the ${chosen.length} reviewed of ${sentences.length} sentences; --all writes every one`);
  if (sentences.length < document.size) {
    messages.push(`the project has only ${sentences.length} of this document's ${document.size} sentences`);
    process.exitCode = 2;
  } else if (document.isPartial) {
    messages.push(
      `the import of this document was cut off, so the project has only its first ${sentences.length} sentences`,
    );
    process.exitCode = 2;
  }
  for (const message of messages) console.error(`espalier: ${message}`);
}

function documentNamed({ documents }: Archive, name: string | undefined): DocumentRecord {
  if (documents.length === 0) throw new UsageError('espalier: this project has no documents');
  const found = documents.filter((document) => name === undefined || document.name === name);
  if (found.length === 1) return found[0];
  if (name !== undefined && found.length > 1)
    throw new UsageError(`espalier: this project has ${found.length} documents named "${name}"; rename one in the app`);
  const names = documents.map((document) => `"${document.name}"`).join(', ');
  const missing = name === undefined ? '' : `this project has no document "${name}"; `;
  throw new UsageError(`espalier: ${missing}expected --document with one of ${names}`);
}
