import { sum } from 'd3';
import { type Diagnostic, errorAt, InputError, type Location, startOf, warningAt } from '../../text';
import {
  type DependencySentence,
  formatOf,
  holdsDependencies,
  isDependencySentence,
  surfaceText,
} from '../../treebank';
import { GoldFilter, type GoldPattern } from '../gold-pattern';
import { type ScoredFile, sentencesIn } from '../scorable';
import type { StudyOptions } from '../study';
import { leafAncestorOf } from './lineage';
import { type ComparedSentence, compareSentences } from './metrics';
import { firstDifference, type Pairable, type Passage, passagesOf } from './pairing';
import { charactersOf, placeSentences } from './words';

export interface ScoredSentence extends ComparedSentence {
  /** If not, the system has nothing for its text, and every word of it is wrong. */
  isPaired: boolean;
  /** Summed over the gold words. */
  leafAncestor: number;
}

export interface DependencySystem {
  name: string;
  /** The scored sentences, in order. */
  sentences: ScoredSentence[];
  unpaired: Diagnostic[];
}

/** Several systems' dependencies for one text, scored against the gold's. */
export interface DependencyStudy {
  gold: { name: string; size: number; texts: Map<number, string> };
  /** The indices of the sentences that are scored. */
  scored: number[];
  systems: DependencySystem[];
  maxLength?: number;
  goldPattern?: GoldPattern;
  /** The problems that were found in reading the files. */
  diagnostics: Diagnostic[];
}

/** A system's file may also be empty, if its parser has failed. */
export function areDependencyFiles(gold: ScoredFile, tests: readonly ScoredFile[]): boolean {
  const holds = ({ text }: ScoredFile) => holdsDependencies(formatOf(text)?.id);
  return tests.length > 0 && holds(gold) && tests.every((test) => holds(test) || test.text.trim() === '');
}

interface Entry extends Pairable {
  index: number;
  sentence: DependencySentence;
  location: Location;
}

interface Reading {
  name: string;
  entries: Entry[];
  /** The places of the sentences that cannot be scored, by their indices. */
  broken: Map<number, Location>;
}

function read(file: ScoredFile, diagnostics: Diagnostic[], onStep: () => void): Reading {
  const reading: Reading = { name: file.name, entries: [], broken: new Map() };
  for (const found of sentencesIn(file, diagnostics)) {
    const { id, tokens, location } = found;
    const index = reading.entries.length + reading.broken.size;
    if (index % PROGRESS_EVERY === 0) onStep();
    const characters = isDependencySentence(found) ? charactersOf(found) : '';
    if (isDependencySentence(found) && characters !== '') {
      const sentence = { tokens, analysis: found.analysis };
      reading.entries.push({ index, id, sentence, location, characters, forms: tokens.map(({ form }) => form) });
    } else reading.broken.set(index, location);
  }
  return reading;
}

const PROGRESS_EVERY = 500;

type Options = Pick<StudyOptions, 'settings' | 'skipsUnpaired' | 'goldPattern' | 'onProgress'>;

export function dependencyStudyOf(
  goldFile: ScoredFile,
  testFiles: readonly ScoredFile[],
  { settings = {}, skipsUnpaired, goldPattern, onProgress }: Options = {},
): DependencyStudy {
  const { maxLength, nearLabels } = settings;
  const diagnostics: Diagnostic[] = [];
  const gold = read(goldFile, diagnostics, () => onProgress?.(0));
  if (gold.entries.length === 0) {
    const message = 'expected gold dependencies, but found none to score against';
    throw new InputError(...diagnostics, errorAt(startOf(gold.name), message));
  }
  for (const [index, location] of gold.broken)
    diagnostics.push(warningAt(location, `sentence ${index + 1} has no gold dependencies, so it is not scored`));
  const isShort = ({ forms }: Entry) => forms.length <= (maxLength ?? Infinity);

  const systems = testFiles.map((file, number): DependencySystem => {
    const step = () => onProgress?.((number + 0.5) / testFiles.length);
    const system = read(file, diagnostics, step);
    const passages = passagesOf(gold.entries, system.entries);
    const placesOf = (side: 'gold' | 'system', isPaired: boolean) =>
      placeSentences(
        passages
          .flatMap((passage) => (passage.isPaired === isPaired ? passage[side] : []))
          .map(({ index, sentence }) => [index, sentence]),
      );
    const scoredOf = (isPaired: boolean) =>
      compareSentences(placesOf('gold', isPaired), isPaired ? placesOf('system', true) : []).map((sentence, at) => {
        if (at % PROGRESS_EVERY === 0) step();
        return { ...sentence, isPaired, leafAncestor: sum(sentence.gold, (word) => leafAncestorOf(word, nearLabels)) };
      });
    const sentences = scoredOf(true).concat(scoredOf(false));
    return {
      name: file.name,
      sentences: sentences.sort((a, b) => a.index - b.index),
      unpaired: problemsOf(passages, gold, system, isShort),
    };
  });

  const texts = new Map(gold.entries.map(({ index, sentence }) => [index, surfaceText(sentence)]));
  const filter = new GoldFilter(goldPattern);
  const isKept = gold.entries.map(
    (entry, at) =>
      filter.keepsDependencies(entry.sentence) &&
      isShort(entry) &&
      (!skipsUnpaired || systems.every(({ sentences }) => sentences[at].isPaired)),
  );
  filter.checkMatched(gold.name);
  return {
    goldPattern,
    gold: { name: gold.name, size: gold.entries.length + gold.broken.size, texts },
    scored: gold.entries.filter((_, at) => isKept[at]).map(({ index }) => index),
    systems: systems.map((system) => ({ ...system, sentences: system.sentences.filter((_, at) => isKept[at]) })),
    maxLength,
    diagnostics,
  };
}

/** One for each passage that does not pair. */
function problemsOf(passages: Passage<Entry>[], gold: Reading, system: Reading, isShort: (entry: Entry) => boolean) {
  return passages.flatMap((passage, at): Diagnostic[] => {
    if (passage.isPaired) return [];
    const brokenPlace = (side: 'gold' | 'system', { broken }: Reading) =>
      broken.get((passages[at - 1]?.[side].at(-1)?.index ?? -1) + 1);
    const [first] = passage.gold;
    const near = passage.system[0] ?? passages[at + 1]?.system[0] ?? system.entries.at(-1);
    const place = near?.location ?? startOf(system.name);
    const andMore = (entries: Entry[]) => (entries.length > 1 ? `, with the next ${entries.length - 1}` : '');
    if (!first) {
      if (brokenPlace('gold', gold)) return [];
      return [errorAt(place, `${gold.name} has no such sentence, so it is not scored${andMore(passage.system)}`)];
    }
    // A parser is often given only the sentences up to the cut-off.
    if (!passage.gold.some(isShort)) return [];
    const name = `sentence ${first.index + 1}`;
    const broken = brokenPlace('system', system);
    if (broken) return [errorAt(broken, `${name} is cut off or broken${andMore(passage.gold)}`)];
    if (passage.system.length === 0) {
      const start = first.forms.slice(0, 6).join(' ');
      const message = `expected ${name} of ${gold.name} near here (“${start} …”), but it is missing`;
      return [errorAt(place, message + andMore(passage.gold))];
    }
    const [goldText, systemText] = [passage.gold, passage.system].map((entries) =>
      entries.map(({ characters }) => characters).join(''),
    );
    const [expected, found] = firstDifference(goldText, systemText).excerpts;
    return [
      warningAt(place, `${name} has other text${andMore(passage.gold)}: expected ${expected}, but found ${found}`),
    ];
  });
}
