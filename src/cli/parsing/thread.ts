import { parentPort, workerData } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { readGrammar } from '../../core/grammars';
import type { GrammarSource } from './grammar';
import { type JobSettings, parseSentence, type Sentence, type SentenceOutput } from './job';

export interface ThreadData {
  source: GrammarSource;
  settings: JobSettings;
}

export type ParseInThread = (sentence: Sentence) => SentenceOutput;

// The main thread has read the same grammar, and has reported on it.
const { source, settings } = workerData as ThreadData;
const { grammar } = readGrammar(source.file, source.options);
if (grammar && parentPort) {
  const parse: ParseInThread = (sentence) => parseSentence(grammar, settings, sentence);
  expose(parse, nodeEndpoint(parentPort));
}
