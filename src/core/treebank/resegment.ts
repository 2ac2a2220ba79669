import { commentsInside } from './comments';
import { holdsDependencies, joinRows, secondPartOfRows } from './conll';
import type { Written } from './sentence';

// How the parts of a split sentence, and two joined sentences, stand in their file. The writer takes its style from these.

/** The indentation of the sentence's first line. */
const marginOf = ({ before }: Written) => /[ \t]*$/.exec(before)?.[0] ?? '';

/** What stood before the sentence stays before the first part, and what stood after it follows the second. */
export function splitWritten(written: Written): [Written, Written] {
  if (holdsDependencies(written.format))
    return [
      { ...written, after: '\n\n' },
      { ...written, before: '', text: secondPartOfRows(written) },
    ];
  const lineBreaks = /^\s*\n/.exec(written.after)?.[0] ?? '\n';
  return [
    { ...written, after: lineBreaks },
    { ...written, before: marginOf(written) },
  ];
}

/** Comments that stood between the two go before the joined sentence. */
export function joinWritten(first: Written | undefined, second: Written | undefined): Written | undefined {
  if (!first || !second) return first ?? second;
  if (holdsDependencies(first.format)) return { ...first, text: joinRows(first, second), after: second.after };
  const margin = marginOf(first);
  // The joined sentence is written over the first one's text, which leaves no place for the comments in the second.
  const inside = commentsInside(second);
  const comments = [(first.after + second.before).trim(), ...inside].filter(Boolean).join('\n');
  const opening = first.before.slice(0, first.before.length - margin.length);
  const before = comments ? `${opening}${comments}\n${margin}` : first.before;
  const text = first.format === 'ptb' ? joinedBrackets(first.text, second.text) : first.text;
  return { ...first, before, text, after: second.after };
}

/** Both trees under one more bracket, so that each keeps its line breaks and the spelling of its words. */
function joinedBrackets(first: string, second: string): string {
  const opening = /^\([^\s()]* ?/.exec(first)?.[0];
  if (!opening || !second.startsWith('(')) return first;
  if (!(first + second).includes('\n')) return `${opening}${first} ${second})`;
  const indent = (first + second).includes('\n\t') ? '\t' : ' '.repeat(opening.length);
  return `${opening}${first}\n${second})`.replaceAll('\n', `\n${indent}`);
}

// Where files are joined. A TIGER-XML file has one corpus, so only the first header and the last footer stay.

export function afterOtherFile(written: Written | undefined): Written | undefined {
  if (written?.format !== 'tiger') return written;
  return { ...written, before: written.before.replace(/^[\s\S]*<body\b[^>]*>\n?/, '') };
}

export function beforeOtherFile(written: Written | undefined): Written | undefined {
  if (!written) return written;
  if (holdsDependencies(written.format)) return { ...written, after: '\n\n' };
  const after = written.format === 'tiger' ? written.after.replace(/[ \t]*<\/body[\s\S]*/, '') : written.after;
  return { ...written, after: after.endsWith('\n') ? after : `${after}\n` };
}
