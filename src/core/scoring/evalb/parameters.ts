import type { ScoreSettings } from '../settings';

export interface EvalbParameters {
  debug: number;
  maxErrors: number;
  cutoff: number;
  labelled: boolean;
  deletedLabels: string[];
  deletedForLength: string[];
  quoteLabels: string[];
  equalLabels: string[][];
  equalWords: string[][];
}

export const defaultParameters = (): EvalbParameters => ({
  debug: 0,
  maxErrors: 10,
  cutoff: 40,
  labelled: true,
  deletedLabels: [],
  deletedForLength: [],
  quoteLabels: [],
  equalLabels: [],
  equalWords: [],
});

/** Reads a number as C's `atoi` does. */
export const leadingInteger = (text: string): number => Number.parseInt(text, 10) | 0;

const NUMBERS = new Map(Object.entries({ DEBUG: 'debug', MAX_ERROR: 'maxErrors', CUTOFF_LEN: 'cutoff' } as const));
const PAIRS = new Map(Object.entries({ EQ_LABEL: 'equalLabels', EQ_WORD: 'equalWords' } as const));
const LISTS = new Map(
  Object.entries({
    DELETE_LABEL: 'deletedLabels',
    DELETE_LABEL_FOR_LENGTH: 'deletedForLength',
    QUOTE_LABEL: 'quoteLabels',
  } as const),
);

/** Adds a parameter file to `parameters`, and returns EVALB's complaints about it. */
export function applyParameterFile(parameters: EvalbParameters, text: string): { line: number; message: string }[] {
  const complaints: { line: number; message: string }[] = [];
  text.split('\n').forEach((whole, index) => {
    const line = index + 1;
    const content = whole.replace(/[ \t-\r]+$/, '');
    if (content.length < 3 || content[0] === '#') return;
    const [, keyword, value] = /^([^ \t-\r]*)[ \t-\r]*(.*)$/s.exec(content) ?? [];
    if (value === '') complaints.push({ line, message: `Empty value in parameter file (${line})` });
    const number = NUMBERS.get(keyword);
    const list = LISTS.get(keyword);
    const pairs = PAIRS.get(keyword);
    const pair = value.split(/[ \t-\r]+/);
    if (keyword === 'LABELED') parameters.labelled = leadingInteger(value) !== 0;
    else if (number) parameters[number] = leadingInteger(value);
    else if (list) parameters[list].push(value);
    else if (!pairs) complaints.push({ line, message: `Unknown keyword (${content}) in parameter file` });
    else if (pair.length === 2) parameters[pairs].push(pair);
    else complaints.push({ line, message: `${keyword} requires two values` });
  });
  return complaints;
}

export function settingsOf({ labelled, deletedLabels, equalLabels, equalWords }: EvalbParameters): ScoreSettings {
  return { labelled, deletedLabels, equalLabels, equalWords, deletePunctuationWords: false, keepFunctionTags: false };
}

/** EVALB's equalities hold within a pair only: they do not chain. */
export const arePaired = (pairs: string[][], a: string, b: string): boolean =>
  pairs.some(([x, y]) => (x === a && y === b) || (x === b && y === a));
