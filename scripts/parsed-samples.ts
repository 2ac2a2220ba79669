import { readFileSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';
import { SAMPLES } from '../src/app/project/samples.ts';

/** Parses each sample's text, so that the first visit need not wait for a grammar. */
export function parsedSamples(): Plugin {
  const samples = SAMPLES.flatMap(({ folder, files, documents = [] }) =>
    documents.map((name) => ({ path: `samples/${folder}/${name}.json`, parse: () => parsed(folder, files[0], name) })),
  );
  return {
    name: 'parsed-samples',
    async generateBundle() {
      for (const { path, parse } of samples) this.emitFile({ type: 'asset', fileName: path, source: await parse() });
    },
    configureServer({ middlewares }) {
      for (const { path, parse } of samples)
        middlewares.use(`/${path}`, async (_, response) => response.end(await parse()));
    },
  };
}

async function parsed(folder: string, grammarName: string, name: string): Promise<string> {
  const { documents }: typeof import('../workers/documents') = await tsImport(
    '../workers/documents.ts',
    import.meta.url,
  );
  const read = (file: string) => ({ name: file, text: readFileSync(`public/samples/${folder}/${file}`, 'utf8') });
  const sources = { grammar: { file: read(grammarName), settings: { functions: true } }, fingerprint: '' };
  const reading = documents.readDocument(read(name), sources.grammar);
  const sentences = reading.sentences.map((draft) => {
    const [{ parse, shown }] = documents.prepareSentences([{ id: '', ...draft }], sources).prepared;
    return { ...draft, parse, shown };
  });
  return JSON.stringify({ ...reading, name, sentences });
}
