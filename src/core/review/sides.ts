import { hasErrors } from '../text';
import { NO_PARSE, readTextTree, type TextTreeEntry } from '../texttree';
import type { SentenceRecord, Shown } from './schema';

const NOTHING_SHOWN: Shown = { text: '', tokens: [], noParse: true };

/** The parse's TextTree or the corrected one, as an entry of a file, with what stops it from being scored. */
export function readSide(
  { shown = NOTHING_SHOWN, review }: Pick<SentenceRecord, 'shown' | 'review'>,
  side: 'parsed' | 'corrected',
) {
  const correction = side === 'corrected' ? review.correction : undefined;
  const text = correction ?? shown.text;
  const reading = readTextTree(text, shown.tokens.length > 0 ? shown.tokens : undefined);
  const entry: TextTreeEntry = {
    textTree: reading.textTree,
    metadata: shown.noParse && correction === undefined ? { status: NO_PARSE } : {},
    brokenText: hasErrors(reading.diagnostics) ? text : undefined,
  };
  const cause = reading.diagnostics.find(({ severity }) => severity === 'error');
  let problem = cause && `line ${cause.line} of its TextTree: ${cause.message}`;
  if (reading.mismatch) {
    const found = reading.diagnostics.find(({ severity, fix }) => severity === 'warning' && !fix);
    problem ??= `the words were changed (${found?.message ?? `token ${reading.mismatch.position + 1}`})`;
  }
  if (reading.textTree.tokens.length === 0) problem ??= 'it has no words';
  return { reading, entry, problem };
}
