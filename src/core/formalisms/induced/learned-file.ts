import { groupBy } from '../../collections';
import { type Diagnostic, errorAt, type Location, type SourceFile } from '../../text';
import { CALIBRATED, type Calibration, UNCALIBRATED } from './confidence';
import { decodeVector, HASH_DIGITS, WrittenVectors, WrittenWordList, writeHash, writeVector } from './digits';
import { isLearnedLine, isOfFormat2, linesOf } from './file';
import { escapeLabel, unescapeLabel } from './names';
import { TASKS } from './network/examples';
import { Network, SPAN_SIZE, shapesOf, type Weights, WORD_SIZE } from './network/network';
import type { WordClasses, WordList } from './network/word-list';

// The lines of format 2 that hold no counts. A weight or a hash is written in base 64.

/** What a grammar has learned besides its counts. */
export interface Learned {
  network?: Network;
  list?: WordClasses;
  calibration?: Calibration;
}

/** A feature's vector is one of many in a sum, and needs no finer steps than these. */
const FEATURE_STEP = 0.03;
const HASHES_ON_LINE = 200;

export function writeNetwork({ answers, wordFeatures, spanFeatures, layers }: Weights): string[] {
  const features = (kind: string, vectors: Map<string, Float32Array>) =>
    [...vectors].map(([name, vector]) => `!${kind} ${escapeLabel(name)} ${writeVector(vector, FEATURE_STEP)}`);
  return [
    '',
    '# A network, which judges tags, phrases and function tags by the whole sentence',
    '!network',
    ...TASKS.map((task) => `!answers ${task} ${answers[task].map(escapeLabel).join(' ')}`.trimEnd()),
    ...[...layers].flatMap(([name, rows]) => rows.map((row) => `!layer ${name} ${writeVector(row)}`.trimEnd())),
    ...features('span', spanFeatures),
    ...features('word', wordFeatures),
  ];
}

export const hasNetwork = (grammar: string) => grammar.includes('\n!network');

export function writeWordList(list: WordList): string[] {
  const lines = list.size > 0 ? ['', '# The word list: the hashes of words, and their classes'] : [];
  for (const [classes, entries] of groupBy(list, ([, own]) => own.map(escapeLabel).join(' '))) {
    const hashes = entries.map(([hash]) => hash).sort((a, b) => a - b);
    for (let first = 0; first < hashes.length; first += HASHES_ON_LINE)
      lines.push(
        `!list ${hashes
          .slice(first, first + HASHES_ON_LINE)
          .map(writeHash)
          .join('')} ${classes}`,
      );
  }
  return lines;
}

export const writeCalibration = (calibration: Calibration): string[] => [
  '',
  '# Confidence: the slope and the shift of its log-odds',
  ...CALIBRATED.map(
    (kind) => `!confidence ${kind} ${calibration[kind].slope.toFixed(3)} ${calibration[kind].shift.toFixed(3)}`,
  ),
];

/** Reads the learned part of a file. It reports only the first fault, since these lines are not written by hand. */
export function readLearned(file: SourceFile, diagnostics: Diagnostic[], lines = linesOf(file)): Learned {
  if (!isOfFormat2(file)) return {};
  const reader = new LearnedReader();
  const fail = (at: Location, fault: string) => {
    diagnostics.push(errorAt(at, `${fault}; this part of the grammar is damaged, so restore it or induce it again`));
    return {};
  };
  for (let index = 0; index < lines.length; index++) {
    if (!isLearnedLine(lines[index])) continue;
    const at = { file: file.name, line: index + 1, column: 1 };
    const expected = reader.readLine(lines[index].trim(), at);
    if (expected) return fail(at, `expected ${expected}`);
  }
  const { network, list, calibration } = reader;
  if (!network) return { list, calibration };
  const fault = faultIn(network.weights);
  if (fault) return fail(network.at, `this network ${fault}`);
  // These lines come last, so a file that was cut short lacks them.
  if (!calibration) return fail(network.at, 'expected !confidence lines after this network');
  return { network: new Network(network.weights), list, calibration };
}

function faultIn({ answers, layers }: Weights<unknown>): string | undefined {
  for (const [name, [inputs, outputs]] of shapesOf(answers)) {
    const rows = layers.get(name) ?? [];
    if (rows.length !== inputs + 1 || rows.some(({ length }) => length !== outputs))
      return `needs ${inputs + 1} rows of ${outputs} weights in its layer "${name}"`;
  }
  return undefined;
}

const VECTOR_LINE = /^(!layer|!word|!span)\s+(\S+)\s+(\S+)(?:\s+([A-Za-z\d+/]+))?(?:\s|$)/;
const LIST_LINE = /^!list\s+([A-Za-z\d+/]+)\s+(.+)/s;
const EXPECTED_VECTOR = '!layer, !word or !span, with a name, a step and all its weights';
const EXPECTED_LIST = `hashes of ${HASH_DIGITS} digits, and then their classes`;

/** Reads the learned part of a file. If a line is malformed, a method returns what it expected instead. */
class LearnedReader {
  network: { weights: Weights<WrittenVectors>; at: Location } | undefined;
  readonly list = new WrittenWordList();
  calibration: Calibration | undefined;

  readLine(line: string, at: Location): string | undefined {
    const vector = VECTOR_LINE.exec(line);
    if (vector && this.network) return readVector(vector, this.network.weights);
    const list = LIST_LINE.exec(line);
    if (list) return this.readList(list[1], list[2]);

    const [keyword, name = '', ...rest] = line.split(/\s+/);
    if (keyword === '!list') return EXPECTED_LIST;
    if (keyword === '!confidence') return this.readCurve(name, rest.map(Number));
    if (keyword === '!network') return this.beginNetwork(at);
    if (!this.network) return '!network, !list or !confidence';
    if (keyword !== '!answers') return EXPECTED_VECTOR;
    const task = TASKS.find((each) => each === name);
    if (!task) return `one of ${TASKS.join(', ')}`;
    this.network.weights.answers[task] = rest.map(unescapeLabel);
    return undefined;
  }

  private beginNetwork(at: Location): string | undefined {
    if (this.network) return 'only one !network';
    const weights = {
      answers: { tag: [], span: [], chain: [], function: [] },
      wordFeatures: new WrittenVectors(),
      spanFeatures: new WrittenVectors(),
      layers: new Map(),
    };
    this.network = { weights, at };
    return undefined;
  }

  private readList(hashes: string, classes: string): string | undefined {
    if (hashes.length % HASH_DIGITS !== 0) return EXPECTED_LIST;
    this.list.add(hashes, classes);
    return undefined;
  }

  private readCurve(name: string, [slope, shift]: number[]): string | undefined {
    const kind = CALIBRATED.find((each) => each === name);
    if (!kind || !Number.isFinite(slope + shift)) return `one of ${CALIBRATED.join(', ')}, and two numbers`;
    this.calibration = { ...(this.calibration ?? UNCALIBRATED), [kind]: { slope, shift } };
    return undefined;
  }
}

function readVector(match: RegExpExecArray, weights: Weights<WrittenVectors>): string | undefined {
  const { 0: matched, 1: keyword, 2: name, 3: stepText, 4: digits = '' } = match;
  const step = Number(stepText);
  const hasOtherSigns = digits === '' && matched.length < match.input.length;
  if (!(step > 0 && step < 100) || hasOtherSigns) return EXPECTED_VECTOR;
  if (keyword === '!layer') {
    const rows = weights.layers.get(name) ?? [];
    rows.push(decodeVector({ step, digits }));
    weights.layers.set(name, rows);
    return undefined;
  }
  const isWord = keyword === '!word';
  if (digits.length !== (isWord ? WORD_SIZE : SPAN_SIZE)) return EXPECTED_VECTOR;
  const vectors = isWord ? weights.wordFeatures : weights.spanFeatures;
  vectors.add(unescapeLabel(name), { step, digits });
  return undefined;
}
