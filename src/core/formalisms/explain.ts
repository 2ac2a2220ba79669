import { showClash } from '../features';
import { nearSpellings } from '../text';
import { leavesOf } from '../tree';
import type { Explanation, Finding } from './debugging';
import type { Parse } from './grammar';

interface Evidence {
  vocabulary: Iterable<string>;
  /** Whether a derivation spans the sentence, features aside. */
  isSpanned: boolean;
  tags?: readonly string[];
  caveat?: string;
  explain?(): Explanation | undefined;
}

/** Names the first stage that the sentence did not get through. */
export function explanationOf(
  parse: Parse,
  { vocabulary, isSpanned, tags, caveat, explain }: Evidence,
): Explanation | undefined {
  if (parse.status === 'parsed') return undefined;
  if (parse.status === 'limit') {
    return { stage: 'limit', summary: 'Parsing was stopped at its limit on time or memory.', findings: [] };
  }
  const hedged = (found: Explanation) => (caveat ? { ...found, summary: `${caveat} ${found.summary}` } : found);
  if (isSpanned) return hedged(clashOf(parse));
  if (parse.unknown.length > 0) return tags ? unknownTags(parse, tags) : unknownWords(parse, vocabulary);
  return explain?.() ?? hedged(noSpan(parse));
}

/** Each suggestion compares a word with the whole vocabulary. */
const MAX_SUGGESTED = 10;

function unknownWords({ tokens, unknown }: Parse, vocabulary: Iterable<string>): Explanation {
  const words = [...new Set(unknown.map((position) => tokens[position]))];
  const findings = words.map((word, i): Finding => {
    const suggestions = i < MAX_SUGGESTED ? nearSpellings(word, vocabulary) : [];
    const hint = suggestions.length > 0 ? `; did you mean ${suggestions.map((near) => `"${near}"`).join(' or ')}?` : '';
    const positions = unknown.filter((position) => tokens[position] === word);
    return { message: `"${word}" is not in the grammar${hint}`, positions, suggestions };
  });
  return {
    stage: 'unknown-word',
    summary: `The grammar lacks ${words.length === 1 ? 'a word' : `${words.length} words`}.`,
    findings,
  };
}

function unknownTags({ unknown }: Parse, tags: readonly string[]): Explanation {
  const findings = unknown.map((position) => ({
    message: `${tags[position]} is no tag of the grammar`,
    positions: [position],
  }));
  return { stage: 'unknown-word', summary: 'The grammar lacks some of the given tags.', findings };
}

function noSpan(parse: Parse): Explanation {
  const findings = parse.chunks().map((chunk): Finding => {
    const leaves = leavesOf(chunk);
    const words = leaves.map(({ word }) => word).join(' ');
    const message = chunk.source ? `"${words}" is a whole ${chunk.label}` : `"${words}" is in no constituent`;
    return { message, positions: leaves.map(({ position }) => position), source: chunk.source };
  });
  return { stage: 'no-span', summary: 'No derivation spans the sentence. These are its largest chunks.', findings };
}

function clashOf(parse: Parse): Explanation {
  const clashes = parse.nearMisses(1)[0]?.clashes ?? [];
  const nearest =
    clashes.length === 0
      ? ''
      : ` The nearest miss has ${clashes.length === 1 ? 'one clash' : `${clashes.length} clashes`}.`;
  return {
    stage: 'clash',
    summary: `The categories fit, but features clash in every derivation.${nearest}`,
    findings: clashes.map((clash) => ({
      message: `at the ${clash.where}: ${showClash(clash)}`,
      positions: clash.positions,
      source: clash.source,
      origins: clash.constraint && [...clash.values.flatMap(({ origin }) => origin ?? []), clash.constraint],
    })),
  };
}
