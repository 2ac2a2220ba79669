import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readReference, referencePath } from '../test/reference';
import type { Point } from './growth-chart';
import { growthChart } from './growth-chart';
import { atisCopies, countedSentences, devSentences } from './parsing';
import type { ParseJob } from './processes';
import { ESPALIER, node, parsed, written } from './processes';

// Time and memory against the length of a sentence, the size of a grammar and the size of a corpus.

function pointOf(size: number, job: Omit<ParseJob, 'maxParses' | 'warmPasses'>, part: 'load' | 'warm' = 'warm'): Point {
  const run = parsed({ ...job, maxParses: 1, warmPasses: 3 }, 1);
  if (run.counts.includes('limit') || run.counts.every((count) => count === '0'))
    throw new Error(`No parse was found at the size ${size}.`);
  return { size, ms: run[part] ?? 0, megabytes: run.megabytes };
}

/** Real sentences, joined by semicolons. */
function englishOf(length: number): Point {
  const words = devSentences().join(' ').replaceAll(' . ', ' ; ').split(' ');
  return pointOf(length, { sentences: [1, 2, 3].map((at) => words.slice(at * 2000, at * 2000 + length).join(' ')) });
}

const attachmentsOf = (phrases: number) =>
  pointOf(4 + 3 * phrases, {
    grammar: written(
      'attach.cfg',
      "S -> NP VP\nVP -> 'saw' NP | VP PP\nNP -> 'I' | 'a' 'tree' | NP PP\nPP -> 'by' NP\n",
    ),
    sentences: [`I saw a tree${' by a tree'.repeat(phrases)}`],
  });

function atisTimes(copies: number, part: 'load' | 'warm'): Point {
  return pointOf(
    5517 * copies,
    { grammar: atisCopies(copies), sentences: countedSentences('atis_sentences.txt').sentences },
    part,
  );
}

const tagOf = (clauses: number) => {
  const sentence = `${'Bill thinks that '.repeat(clauses)}Mary sleeps`;
  const [grammar, lemmas, morphs] = ['grammar.xml.gz', 'lemma.xml', 'morph.xml'].map((name) =>
    referencePath('tag/xtag-english', name),
  );
  return pointOf(sentence.split(' ').length, { grammar, lemmas, morphs, axioms: ['s'], sentences: [sentence] });
};

function corpusOf(copies: number): Point {
  const path = written('corpus.txt', `${readReference('treebank/dev.txt')}\n`.repeat(copies));
  return { size: 438 * copies, ...node([ESPALIER, 'parse', '--format', 'ptb', path]) };
}

const SERIES = [
  { title: 'English, words in a sentence', bound: 3, points: () => [25, 50, 100, 175, 250].map(englishOf) },
  { title: 'Every attachment, words in a sentence', bound: 3, points: () => [7, 15, 32, 55, 82].map(attachmentsOf) },
  { title: 'XTAG, words in a sentence', bound: 6, points: () => [2, 4, 8, 16, 26].map(tagOf) },
  { title: 'ATIS, rules: parsing', bound: 1, points: () => [1, 2, 5, 10].map((copies) => atisTimes(copies, 'warm')) },
  { title: 'ATIS, rules: loading', bound: 1, points: () => [1, 2, 5, 10].map((copies) => atisTimes(copies, 'load')) },
  { title: 'English, sentences in a corpus', bound: 1, points: () => [1, 3, 10, 20].map(corpusOf) },
];

/** Prints the points, and redraws docs/growth.svg. */
export function growth(): void {
  const panels = SERIES.map(({ title, bound, points: measure }) => {
    const points = measure();
    console.log(
      `${title}: ${points.map(({ size, ms, megabytes }) => `${size}: ${ms.toFixed(1)} ms, ${Math.round(megabytes)} MB`).join('; ')}`,
    );
    return { title, bound, points };
  });
  writeFileSync(join(import.meta.dirname, '../docs/growth.svg'), growthChart(panels));
}
