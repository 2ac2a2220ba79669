import { type Word, withoutSpaces } from './words';

function link(gold: Word, system: Word): void {
  gold.partner = system;
  system.partner = gold;
}

/** Sets the `partner` of the words of two readings of one text, as the CoNLL 2018 shared task aligned them. */
export function alignWords(gold: readonly Word[], system: readonly Word[]): void {
  let g = 0;
  let s = 0;
  while (g < gold.length && s < system.length) {
    const multiword = [gold[g], system[s]].find((word) => word.isInMultiword);
    if (multiword) {
      // A plain word that starts before the multiword token is no part of its stretch.
      const isEarly = (word: Word) => !word.isInMultiword && word.start < multiword.start;
      if (isEarly(system[s])) s++;
      else if (isEarly(gold[g])) g++;
      const [goldEnd, systemEnd] = endOfStretch(gold, system, [g, s], multiword.end);
      alignByForms(gold.slice(g, goldEnd), system.slice(s, systemEnd));
      g = goldEnd;
      s = systemEnd;
    } else if (gold[g].start === system[s].start && gold[g].end === system[s].end) link(gold[g++], system[s++]);
    else if (gold[g].start <= system[s].start) g++;
    else s++;
  }
}

/** The shortest stretch, up to `offset` at least, that no multiword token of either side sticks out of. */
function endOfStretch(gold: readonly Word[], system: readonly Word[], from: [number, number], offset: number) {
  let [g, s] = from;
  let end = offset;
  const isInside = (word?: Word) => word !== undefined && (word.isInMultiword ? word.start < end : word.end <= end);
  while (isInside(gold[g]) || isInside(system[s])) {
    const isGoldNext = g < gold.length && (s === system.length || gold[g].start <= system[s].start);
    const next = isGoldNext ? gold[g++] : system[s++];
    if (next.isInMultiword) end = Math.max(end, next.end);
  }
  return [g, s];
}

const formOf = ({ token, isInMultiword }: Word) =>
  (isInMultiword ? token.form : withoutSpaces(token.form)).toLowerCase();

/** Aligns words by a longest common subsequence. On a tie, the gold word is the one that is skipped. */
function alignByForms(gold: readonly Word[], system: readonly Word[]): void {
  const goldForms = gold.map(formOf);
  const systemForms = system.map(formOf);
  // common[g][s] is the length of what the words from g on and those from s on have in common.
  const common = Array.from({ length: gold.length + 1 }, () => new Uint32Array(system.length + 1));
  for (let g = gold.length - 1; g >= 0; g--) {
    for (let s = system.length - 1; s >= 0; s--) {
      const skipping = Math.max(common[g + 1][s], common[g][s + 1]);
      common[g][s] = goldForms[g] === systemForms[s] ? common[g + 1][s + 1] + 1 : skipping;
    }
  }
  let g = 0;
  let s = 0;
  while (g < gold.length && s < system.length) {
    if (goldForms[g] === systemForms[s]) link(gold[g++], system[s++]);
    else if (common[g][s] === common[g + 1][s]) g++;
    else s++;
  }
}
