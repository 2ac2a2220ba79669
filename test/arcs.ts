import { ArcInventory } from '../src/core/review/arcs';
import { currentDependencies } from '../src/core/review/dependencies';
import { openDocument } from './documents';
import { conllu } from './short-conllu';

/** Sentences in the short notation of `conllu`, as the app has them. */
export const recordsOf = (...sentences: string[]) => openDocument(conllu(...sentences), 'trees.conllu').sentences;

export const dependenciesFrom = (sentence: string) => currentDependencies(recordsOf(sentence)[0]);

/** The first sentence, to be edited in a document of them all. */
export function annotating(...sentences: string[]) {
  const all = sentences.map(dependenciesFrom);
  const inventory = new ArcInventory();
  for (const sentence of all) inventory.learn(sentence);
  return { sentence: all[0], inventory, isUniversal: true };
}

/** Each word as `head/relation`, with a `?` after a guess. */
export const arcsOf = ({ analysis }) =>
  analysis.arcs
    .map(({ head = -1, label, provenance }) => `${head + 1}/${label}${provenance === 'guessed' ? '?' : ''}`)
    .join(' ');

/** Heads from 1 that make a tree, from any numbers: each word in turn goes under one that came before it. */
export function headsFrom(order: number[], picks: number[]): number[] {
  const heads = [];
  for (const [at, word] of order.entries()) heads[word] = at === 0 ? 0 : order[picks[at] % at] + 1;
  return heads;
}

export const sentenceWithHeads = (heads: number[]) =>
  heads.map((head, at) => `w${at}/${head}/${head === 0 ? 'root' : 'dep'}`).join(' ');
