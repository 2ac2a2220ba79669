import { readFileSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';
import { SAMPLES } from '../src/app/project/samples.ts';
import { PRACTICE } from '../src/app/welcome/practice.ts';

interface SampleDocument {
  folder: string;
  grammar: string;
  name: string;
  /** The file of its gold trees. */
  gold?: string;
}

/** Parses each sample's text, so that the first visit need not wait for a grammar. */
export function parsedSamples(): Plugin {
  const ofSamples = SAMPLES.flatMap(({ folder, files, documents = [] }) =>
    documents.map((name) => ({ folder, grammar: files[0], name })),
  );
  const documents: SampleDocument[] = [...ofSamples, PRACTICE];
  const pathOf = ({ folder, name }: SampleDocument) => `samples/${folder}/${name}.json`;
  return {
    name: 'parsed-samples',
    async generateBundle() {
      for (const document of documents)
        this.emitFile({ type: 'asset', fileName: pathOf(document), source: await parseDocument(document) });
    },
    configureServer({ middlewares }) {
      for (const document of documents)
        middlewares.use(`/${pathOf(document)}`, async (_, response) => response.end(await parseDocument(document)));
    },
  };
}

let worker: Promise<typeof import('../workers/documents')> | undefined;

/** Gives the document as JSON. */
async function parseDocument({ folder, grammar, name, gold }: SampleDocument): Promise<string> {
  worker ??= tsImport('../workers/documents.ts', import.meta.url);
  const { documents } = await worker;
  const read = (file: string) => ({ name: file, text: readFileSync(`public/samples/${folder}/${file}`, 'utf8') });
  const sources = { grammar: { file: read(grammar), settings: { functions: true } }, fingerprint: '' };
  const reading = documents.readDocument(read(name), sources.grammar);
  const sentences = reading.sentences.map((draft) => {
    const [{ parse, shown }] = documents.prepareSentences([{ id: '', ...draft }], sources).prepared;
    return { ...draft, parse, shown };
  });
  if (!gold) return JSON.stringify({ ...reading, name, sentences });

  const words = sentences.map(({ shown }) => shown.tokens);
  const { trees, problems } = documents.readGold(read(gold), words);
  const withGold = sentences.map((sentence, at) => ({ ...sentence, gold: trees[at] }));
  return JSON.stringify({ ...reading, name, sentences: withGold, gold: { name: gold, problems } });
}
