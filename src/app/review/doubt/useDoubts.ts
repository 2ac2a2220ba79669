import { useEffect, useState } from 'react';
import { hasDoubts, type LineDoubt } from '../../../core/review/doubtful-lines';
import { textOf } from '../../../core/review/status';
import { grammarLane } from '../../pool';
import { type SentenceRecord, useDocumentSources } from '../../project/documents';

const NONE: readonly LineDoubt[] = [];

/** The first answer costs the loading of the grammar, which can wait until a person stays on a sentence. */
const FIRST_DELAY_MS = 2500;
let hasAsked = false;

/** For each parse, the doubts about the text that it last had. A row and the editor share them. */
const known = new WeakMap<object, { text: string; doubts: readonly LineDoubt[] }>();

function knownOf(sentence: SentenceRecord) {
  const entry = sentence.parse && known.get(sentence.parse);
  return entry?.text === textOf(sentence) ? entry.doubts : undefined;
}

/**
 * A sentence's doubtful lines. They cost a parse, so they are worked out only for sentences that stay on screen, and
 * are not stored.
 */
export function useDoubts(sentence: SentenceRecord, delayMs: number): readonly LineDoubt[] {
  const sources = useDocumentSources(sentence.document);
  const [, setAnswered] = useState<readonly LineDoubt[]>();
  const { parse } = sentence;
  const text = textOf(sentence);
  const isWanted = hasDoubts(sentence);
  useEffect(() => {
    if (!isWanted || !parse || knownOf(sentence)) return;
    let isCurrent = true;
    // The job is never cancelled once it runs: that could end the worker while it is still loading the grammar.
    const ask = () =>
      grammarLane.run(async (worker) => {
        if (!isCurrent) return;
        hasAsked = true;
        const doubts = knownOf(sentence) ?? (await worker.doubtsOf(sentence, sources));
        known.set(parse, { text, doubts });
        setAnswered(doubts);
      });
    // A halted grammar has its own banner, and the text is whole without marks.
    const timer = setTimeout(() => ask().catch(() => {}), hasAsked ? delayMs : FIRST_DELAY_MS + delayMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [isWanted, parse, text, sources]);
  return (isWanted && knownOf(sentence)) || NONE;
}
