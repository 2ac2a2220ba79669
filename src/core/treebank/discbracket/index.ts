import type { Format } from '../format';
import { looksLike, type Notation, readBracketPart } from './read';
import { writeBracketSentence } from './write';

const nameBrackets = (text: string) => text.replaceAll('(', '#LRB#').replaceAll(')', '#RRB#');

/** Early versions of disco-dop wrote Penn's names. */
const restoreBrackets = (text: string) =>
  text.includes('RB') ? text.replace(/#LRB#|-LRB-/g, '(').replace(/#RRB#|-RRB-/g, ')') : text;

/** disco-dop writes NEGRA's tag `$(` as `$[`. */
const LABELS = {
  readLabel: (text: string) => (text === '$[' ? '$(' : text.replaceAll('#LRB#', '(').replaceAll('#RRB#', ')')),
  writeLabel: (label: string) => (label === '$(' ? '$[' : nameBrackets(label)),
};

function formatFor(notation: Notation, title: string, example: string): Format {
  return {
    id: notation.id,
    title,
    extension: notation.id,
    isDiscontinuous: true,
    needsOwnLines: true,
    recognises: (sample) => looksLike(notation, sample),
    read: (part) => readBracketPart(notation, part),
    expectation: `expected a tree on each line, such as ${example}`,
    write: (sentence, options) => writeBracketSentence(notation, sentence, options),
  };
}

export const DISCBRACKET = formatFor(
  { id: 'discbracket', hasWordsApart: false, readWord: restoreBrackets, writeWord: nameBrackets, ...LABELS },
  'Discontinuous brackets',
  '(S (NP 0=It) (VP 1=rains))',
);

/** In this format the words stand outside the brackets, so they need no escaping. */
export const DISCOBRACKETS = formatFor(
  { id: 'discobrackets', hasWordsApart: true, readWord: restoreBrackets, writeWord: (word) => word, ...LABELS },
  'Discobrackets of treetools',
  '(S(NP 1)(VP 2)), a tab, and the words',
);
