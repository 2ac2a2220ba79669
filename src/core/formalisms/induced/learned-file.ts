import { groupBy } from '../../collections';
import { type Diagnostic, errorAt, type Location, type SourceFile } from '../../text';
import { CALIBRATED, type Calibration, UNCALIBRATED } from './confidence';
import { isOfFormat2, LEARNED } from './file';
import { escapeLabel, unescapeLabel } from './names';
import { TASKS } from './network/examples';
import { Network, SPAN_SIZE, shapesOf, type Weights, WORD_SIZE } from './network/network';
import { HASH_BITS, type WordList } from './network/word-list';

// The lines of format 2 that hold no counts. A weight or a hash is written in base 64.

/** What a grammar has learned besides its counts. */
export interface Learned {
  network?: Network;
  list?: WordList;
  calibration?: Calibration;
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGIT_BITS = 6;
const VALUES = new Int8Array(128);
for (const [value, digit] of [...DIGITS].entries()) VALUES[digit.charCodeAt(0)] = value;
const ONLY_DIGITS = /^[A-Za-z\d+/]*$/;

/** The digit of the weight 0, and the most steps that one can be from it. */
const ZERO = 31;
/** A feature's vector is one of many in a sum, and needs no finer steps than these. */
const FEATURE_STEP = 0.03;
const HASH_DIGITS = HASH_BITS / DIGIT_BITS;
const HASHES_ON_LINE = 200;

function writeVector(vector: Float32Array, leastStep = 1e-4): string {
  const largest = vector.reduce((max, weight) => Math.max(max, Math.abs(weight)), 0);
  const step = Math.max(leastStep, Math.ceil((1e4 * largest) / ZERO) / 1e4);
  return `${step} ${Array.from(vector, (weight) => DIGITS[ZERO + Math.round(weight / step)]).join('')}`;
}

const writeHash = (hash: number) =>
  Array.from({ length: HASH_DIGITS }, (_, at) => DIGITS[(hash >> (DIGIT_BITS * (HASH_DIGITS - 1 - at))) & 63]).join('');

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

/** It reports only the first fault, since these lines are not written by hand. */
export function readLearned(file: SourceFile, diagnostics: Diagnostic[]): Learned {
  if (!isOfFormat2(file)) return {};
  const reader = new LearnedReader();
  const fail = (at: Location, fault: string) => {
    diagnostics.push(errorAt(at, `${fault}; this part of the grammar is damaged, so restore it or induce it again`));
    return {};
  };
  for (const [index, text] of file.text.split(/\r\n?|\n/).entries()) {
    if (!text.trimStart().startsWith(LEARNED)) continue;
    const at = { file: file.name, line: index + 1, column: 1 };
    const expected = reader.readLine(text.trim().split(/\s+/), at);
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

function faultIn({ answers, layers }: Weights): string | undefined {
  for (const [name, [inputs, outputs]] of shapesOf(answers)) {
    const rows = layers.get(name) ?? [];
    if (rows.length !== inputs + 1 || rows.some(({ length }) => length !== outputs))
      return `needs ${inputs + 1} rows of ${outputs} weights in its layer "${name}"`;
  }
  return undefined;
}

class LearnedReader {
  network: { weights: Weights; at: Location } | undefined;
  readonly list: WordList = new Map();
  calibration: Calibration | undefined;

  /** Gives what it expected, if the line is not that. */
  readLine([keyword, name = '', ...rest]: string[], at: Location): string | undefined {
    if (keyword === '!list') return this.readList(name, rest);
    if (keyword === '!confidence') return this.readCurve(name, rest.map(Number));
    if (keyword === '!network') {
      if (this.network) return 'only one !network';
      const answers = { tag: [], span: [], chain: [], function: [] };
      this.network = {
        weights: { answers, wordFeatures: new Map(), spanFeatures: new Map(), layers: new Map() },
        at,
      };
      return undefined;
    }
    const weights = this.network?.weights;
    if (!weights) return '!network, !list or !confidence';
    if (keyword === '!answers') {
      const task = TASKS.find((each) => each === name);
      if (!task) return `one of ${TASKS.join(', ')}`;
      weights.answers[task] = rest.map(unescapeLabel);
      return undefined;
    }
    const vector = readVector(rest);
    if (keyword === '!layer' && vector) {
      if (!weights.layers.get(name)?.push(vector)) weights.layers.set(name, [vector]);
    } else if (keyword === '!word' && vector?.length === WORD_SIZE)
      weights.wordFeatures.set(unescapeLabel(name), vector);
    else if (keyword === '!span' && vector?.length === SPAN_SIZE) weights.spanFeatures.set(unescapeLabel(name), vector);
    else return '!layer, !word or !span, with a name, a step and all its weights';
    return undefined;
  }

  private readList(hashes: string, classes: string[]): string | undefined {
    if (!ONLY_DIGITS.test(hashes) || hashes.length % HASH_DIGITS !== 0 || classes.length === 0)
      return `hashes of ${HASH_DIGITS} digits, and then their classes`;
    const own = classes.map(unescapeLabel);
    for (let first = 0; first < hashes.length; first += HASH_DIGITS) {
      let hash = 0;
      for (let at = first; at < first + HASH_DIGITS; at++) hash = (hash << DIGIT_BITS) | VALUES[hashes.charCodeAt(at)];
      this.list.set(hash, own);
    }
    return undefined;
  }

  private readCurve(name: string, [slope, shift]: number[]): string | undefined {
    const kind = CALIBRATED.find((each) => each === name);
    if (!kind || !Number.isFinite(slope + shift)) return `one of ${CALIBRATED.join(', ')}, and two numbers`;
    this.calibration = { ...(this.calibration ?? UNCALIBRATED), [kind]: { slope, shift } };
    return undefined;
  }
}

function readVector([stepText, digits = '']: string[]): Float32Array | undefined {
  const step = Number(stepText);
  if (!(step > 0 && step < 100) || !ONLY_DIGITS.test(digits)) return undefined;
  const vector = new Float32Array(digits.length);
  for (let at = 0; at < digits.length; at++) vector[at] = step * (VALUES[digits.charCodeAt(at)] - ZERO);
  return vector;
}
