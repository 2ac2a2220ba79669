// Formats that are known only well enough to be refused by name, so that nothing parses their markup as prose.

interface Sample {
  text: string;
  /** Trimmed, and without blank lines and comments. */
  lines: string[];
}

interface UnreadFormat {
  title: string;
  recognises(sample: Sample): boolean;
  /** How to get the file read. */
  advice?: string;
}

const mostly = (lines: string[], pattern: RegExp, share = 0.6) =>
  lines.length > 0 && lines.filter((line) => pattern.test(line)).length >= share * lines.length;

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

const TAG = /<\/?[A-Za-z][\w:.-]*(?:\s[^<>]*)?\/?>/g;

function isMarkup({ text, lines }: Sample): boolean {
  if (/^<(?:\?xml|!doctype)/i.test(lines[0] ?? '')) return true;
  const closes = /<\/[A-Za-z][\w:.-]*>|\/>/.test(text);
  const tags = countOf(text, TAG);
  if (/^<[A-Za-z!]/.test(lines[0] ?? '') && (closes ? tags >= 2 : tags >= 3)) return true;
  return closes && tags >= 4 && tags * 10 >= countOf(text, /\S+/g);
}

const markup = (title: string, sign: RegExp): UnreadFormat => ({
  title,
  recognises: (sample) => sign.test(sample.text) && isMarkup(sample),
});

/** Whether nearly all lines have the same number of separators, and at least `least`. */
function hasColumns(lines: string[], separator: RegExp, minimum = 1): boolean {
  const counts = lines.map((line) => countOf(line, separator));
  const usual = counts.toSorted((a, b) => a - b)[counts.length >> 1];
  return (
    lines.length >= 2 && usual >= minimum && counts.filter((count) => count === usual).length >= 0.8 * lines.length
  );
}

/** The number of columns may change from one sentence to the next. */
function hasTabColumns(lines: string[]): boolean {
  const counts = lines.map((line) => countOf(line, /\t/g));
  const repeats = counts.filter((count, at) => count > 0 && count === counts[at - 1]).length;
  return repeats > 0 && repeats >= 0.6 * (lines.length - 1);
}

/** Rows that are numbered from 1 in each sentence, with a head among their columns. */
function isConll({ lines }: Sample): boolean {
  const rows = lines.map((line) => line.split(/\s+/));
  const numbered = rows.filter((row) => row.length >= 4 && /^\d+$/.test(row[0]));
  const withHeads = numbered.filter((row) => row.slice(2).some((field) => /^(?:\d+|_)$/.test(field)));
  return withHeads.length >= 0.8 * lines.length && (lines[0]?.includes('\t') || hasColumns(lines, /\s+/g));
}

const LIST_ITEM = /^(?:\(?\w{1,3}[.)]|[-*•◦▪])\t[^\t]+$/;
const WORD_AND_TAGS = /^\S+(?: \S+){0,8} (?:O|[BIES]-[A-Z]\S*)$|^\S+ [A-Z$.,:]{1,6}$/;
const TO_CONLLU = 'write it with the ten columns of CoNLL-U';

const UNREAD_FORMATS: readonly UnreadFormat[] = [
  markup('HTML', /<!doctype html|<html[\s>]|<\/(?:div|span|h[1-6]|li|a)>/i),
  markup('TEI XML', /<TEI[\s>.]|<teiHeader/),
  markup('FoLiA XML', /<FoLiA[\s>]/),
  markup('Prague Markup Language', /ufal\.mff\.cuni\.cz\/pdt\/pml/),
  markup('PROIEL XML', /<proiel[\s>]/),
  markup('Perseus treebank XML', /<word [^>]*relation=/),
  markup('CoreNLP XML', /<CharacterOffsetBegin>/),
  markup('AnCora XML', /<grup\.(?:nom|verb)[\s>]/),
  markup('NAF XML', /<[NK]AF[\s>]/),
  markup('Shakti Standard Format', /<Sentence id=[^>]*>\s*\d+\t\(\(/),
  { title: 'XML or other markup', recognises: isMarkup },
  { title: 'JSON', recognises: ({ text }) => /^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:|^\s*\[\s*\[\s*["\d[]/.test(text) },
  { title: 'RTF', recognises: ({ text }) => text.startsWith('{\\rtf') },
  { title: 'LaTeX', recognises: ({ text }) => /^\\(?:documentclass|begin\{document\})/m.test(text) },
  { title: 'AMR', recognises: ({ text }) => /^\(\w+ \/ [\w-]+\s+:\w/m.test(text) },
  {
    title: 'Stanford’s typed dependencies',
    recognises: ({ lines }) => mostly(lines, /^[\w:]+\(\S+-\d+'*, \S+-\d+'*\)$/),
    advice: TO_CONLLU,
  },
  { title: 'Constraint Grammar cohorts', recognises: ({ text }) => /^"<.+>".*\n\s+"/m.test(text) },
  { title: 'VISL’s indented trees', recognises: ({ lines }) => mostly(lines, /^=+\S+:\S/, 0.4) },
  { title: 'CoNLL-2012 columns', recognises: ({ text }) => /^#begin document/m.test(text) },
  {
    title: 'CoNLL columns of an unknown layout',
    recognises: isConll,
    advice: 'name its columns in a first line, such as "# global.columns = ID FORM XPOS HEAD DEPREL"',
  },
  {
    title: 'CoNLL columns of words and tags',
    recognises: ({ lines }) => lines.length >= 3 && mostly(lines, WORD_AND_TAGS, 0.9) && hasColumns(lines, / /g),
  },
  {
    title: 'tab-separated columns',
    recognises: ({ lines }) => hasTabColumns(lines) && !mostly(lines, LIST_ITEM),
  },
  {
    title: 'CSV',
    recognises: ({ lines }) => {
      const bare = lines.map((line) => line.replace(/"(?:[^"]|"")*"/g, 'x'));
      return /^[\w .-]+(?:[,;]\w[\w .-]*)+(?<!\.)$/.test(bare[0] ?? '') && hasColumns(bare, /[,;](?! )/g);
    },
  },
];

function sampleOf(whole: string): Sample {
  const text = whole.slice(0, 20_000);
  const lines = text.split('\n').map((line) => line.trim());
  return { text, lines: lines.filter((line) => line !== '' && line[0] !== '#') };
}

/** Says which format a text is in, if that is one which cannot be read. Ask only after the readable formats. */
export function unreadFormatFault(text: string): string | undefined {
  const sample = sampleOf(text);
  const format = UNREAD_FORMATS.find(({ recognises }) => recognises(sample));
  // A review page is HTML too, with its TextTrees in `<pre>`.
  if (!format || (format.title === 'HTML' && /<\/pre\s*>/i.test(text))) return undefined;
  const fault = `this looks like ${format.title}, which Espalier does not read`;
  return format.advice ? `${fault}; ${format.advice}` : fault;
}

/** Says what a text in no known format is, if its words are mixed with tags or labels that a parser would take for words. */
export function annotatedTextFault(text: string): string | undefined {
  const body = sampleOf(text).lines.join('\n');
  const words = countOf(body, /\S+/g);
  const isDense = (pattern: RegExp, share: number) => countOf(body, pattern) >= Math.max(3, share * words);
  if (isDense(/\S[/_][A-Z$.,:][A-Z\d$+-]{0,7}(?!\S)/g, 0.7)) return 'this looks like tagged text, of the form word/TAG';
  if (!isDense(/[([][A-Z][A-Z\d$=-]*\s/g, 0.2)) return undefined;
  return 'this looks like labelled brackets, but most of its lines are no trees';
}
