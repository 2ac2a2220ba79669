import type { SourceFile } from '../../core/text';
import type { DocumentContent } from './documents';

/** A folder of `public/samples/`. */
export interface Sample {
  folder: string;
  name: string;
  /** The grammar comes first. */
  files: string[];
  /** A text, which the build parses. */
  document?: string;
}

export const SAMPLES: Sample[] = [
  { folder: 'english', name: 'English', files: ['english.grammar'], document: 'orchard.txt' },
  { folder: 'attachment', name: 'Attachment (PCFG)', files: ['attachment.pcfg', 'attachment.directives'] },
  { folder: 'banking', name: 'Banking (BNF)', files: ['banking.bnf', 'banking.directives'] },
  { folder: 'beyond-context-free', name: 'Beyond context-free (RCG)', files: ['crossing.rcg', 'crossing.directives'] },
];

export async function fetchSampleFile(folder: string, name: string): Promise<SourceFile> {
  const response = await fetch(`samples/${folder}/${name}`).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`The sample file ${name} could not be loaded. Check the connection, and try again.`);
  return { name, text: await response.text() };
}

export async function fetchSample({ folder, name, files: names, document }: Sample) {
  const [files, parsed] = await Promise.all([
    Promise.all(names.map((file) => fetchSampleFile(folder, file))),
    document ? fetchSampleFile(folder, `${document}.json`) : undefined,
  ]);
  const directives = names.find((file) => file.endsWith('.directives'));
  const documents: DocumentContent[] = parsed ? [JSON.parse(parsed.text)] : [];
  return { project: { name, files, grammar: names[0], directives }, documents };
}
