import type { PaneState } from '../../core/project/schema';
import type { SourceFile } from '../../core/text';
import type { DocumentContent } from './documents';

/** Files in a folder of `public/samples/`. */
export interface Sample {
  folder: string;
  name: string;
  /** The grammar comes first. */
  files: string[];
  /** Texts and treebanks, which the build reads and parses. */
  documents?: string[];
  /** The sentence to parse first, for a grammar that offers no example of its own. */
  sentence?: string;
  /** The panes to open, where the usual ones would not show what the sample teaches. */
  panes?: PaneState[];
}

const sample = (name: string, folder: string, files: string): Sample => ({ name, folder, files: files.split(' ') });

export const SAMPLES: Sample[] = [
  {
    ...sample('English', 'english', 'english.grammar'),
    documents: ['orchard.txt'],
    sentence: 'The gardener pruned the pears on the south wall.',
  },
  sample(
    'English TAG',
    'english-tag',
    'english.mg declarations.mg fragments.mg verbs.mg words.mg lemmas.lex forms.mph english.directives english.suite',
  ),
  sample('Frames (TAG)', 'frames', 'trees.mg frames.mg types.mg lemmas.lex forms.mph trees.directives trees.suite'),
  sample('German TT-MCTAG', 'german', 'german.mg lemmas.lex forms.mph german.directives german.suite'),
  {
    ...sample('Quantifiers (lambda terms)', 'quantifiers', 'quantifiers.fcfg quantifiers.suite'),
    panes: [{ view: 'meaning-tree' }, { view: 'meaning' }, { view: 'reductions' }, { isClosed: true }],
  },
  sample('Attachment (PCFG)', 'attachment', 'attachment.pcfg attachment.directives attachment.suite'),
  sample('Banking (BNF)', 'banking', 'banking.bnf banking.directives banking.suite'),
  sample('Beyond context-free (RCG)', 'beyond-context-free', 'crossing.rcg crossing.directives crossing.suite'),
  {
    ...sample('Crossing branches (LCFRS)', 'crossing-branches', 'garten.grammar garten.directives'),
    documents: ['ernte.txt', 'garten.export'],
    sentence: 'Im Sommer will Lena die Hecke schneiden.',
  },
];

/** The smallest grammar of each kind. */
export const STARTERS: Sample[] = [
  sample('Tree-adjoining grammar', 'starters', 'starter.mg starter.lex starter.mph'),
  sample('TT-MCTAG', 'starters', 'tuples.mg tuples.lex tuples.mph'),
  sample('Context-free grammar', 'starters', 'grammar.cfg'),
  sample('Probabilistic grammar', 'starters', 'grammar.pcfg'),
  sample('Feature grammar', 'starters', 'grammar.fcfg'),
  sample('BNF grammar', 'starters', 'grammar.bnf'),
  sample('Range concatenation grammar', 'starters', 'grammar.rcg'),
];

async function fetchSampleFile(folder: string, name: string): Promise<SourceFile> {
  const response = await fetch(`samples/${folder}/${name}`).catch(() => undefined);
  if (!response?.ok)
    throw new Error(`The sample file ${name} could not be loaded. Check the connection, and try again.`);
  return { name, text: await response.text() };
}

/** A small gold treebank, and what two grammars made of its sentences. */
export const SAMPLE_TREEBANKS = ['orchard-gold.ptb', 'small-grammar.ptb', 'english-grammar.ptb'];

export const fetchScoringSample = () => Promise.all(SAMPLE_TREEBANKS.map((name) => fetchSampleFile('scoring', name)));

let english: Promise<SourceFile> | undefined;

/** Fetches the English grammar. It is large, so those who ask while it is on its way share one download. */
export function fetchEnglish(): Promise<SourceFile> {
  english ??= fetchSampleFile('english', 'english.grammar').finally(() => {
    english = undefined;
  });
  return english;
}

export async function fetchSample({ folder, name, files: names, documents: texts = [], sentence, panes }: Sample) {
  const [files, parsed] = await Promise.all([
    Promise.all(names.map((file) => fetchSampleFile(folder, file))),
    Promise.all(texts.map((document) => fetchSampleFile(folder, `${document}.json`))),
  ]);
  const directives = names.find((file) => file.endsWith('.directives'));
  const documents: DocumentContent[] = parsed.map(({ text }) => JSON.parse(text));
  const session = { sentence, panes };
  return { project: { name, files, grammar: names[0], directives, session }, documents };
}
