import { useMemo, useState } from 'react';
import type { Place } from '../../../core/review/consistency/corpus';
import type { RareRule } from '../../../core/review/consistency/rare-rules';
import { NIL, type Variation } from '../../../core/review/consistency/variation';
import { isDependencyRecord } from '../../../core/review/dependencies';
import { packedLabelledTreeOf } from '../../../core/review/drafts';
import { useAnswer } from '../../pool';
import { corpusOf, type SentenceRecord } from '../../project/documents';
import { pluralise, showCount } from '../../ui';
import { useMapped } from '../useMapped';
import { useConsistency } from './store';

/** A variation or a rare rule, as the view shows either. */
export interface Finding {
  key: string;
  before: string[];
  words: string[];
  after: string[];
  summary: string;
  isTag: boolean;
  analyses: { label: string; places: Place[] }[];
}

const KINDS = { phrase: 'Phrase', function: 'Function', tag: 'Tag' };

function findingOfVariation(
  { kind, nucleus, before, after, isFringe, analyses }: Variation,
  hasArcs: boolean,
): Finding {
  const none = hasArcs ? 'no arc' : 'no phrase';
  const title = hasArcs && kind === 'phrase' ? 'Arc' : KINDS[kind];
  const named = analyses.map(({ label, places }) => ({
    label: label === NIL ? none : label || 'no tag',
    places,
  }));
  const counts = named.map(({ label, places }) => `${label} × ${showCount(places.length)}`);
  return {
    key: JSON.stringify([kind, before.at(-1), nucleus, after.at(0)]),
    before,
    words: nucleus,
    after,
    summary: `${title} · ${counts.join(' · ')}${isFringe ? ' · with other neighbours' : ''}`,
    isTag: kind === 'tag',
    analyses: named,
  };
}

function findingOfRule({ mother, daughters, places, outOf }: RareRule, hasArcs: boolean): Finding {
  const words = [mother, '→', ...daughters];
  return {
    key: words.join(' '),
    before: [],
    words,
    after: [],
    summary: `${showCount(places.length)} of ${hasArcs ? `${pluralise(outOf, 'arc')} from ${mother}` : pluralise(outOf, `${mother} phrase`)}`,
    isTag: false,
    analyses: [{ label: words.join(' '), places }],
  };
}

/** The document's trees, in a list that stays the same while only statuses, notes or TextTrees change. */
export const useTrees = (sentences: readonly SentenceRecord[]) => useMapped(sentences, packedLabelledTreeOf);

export function useFindings(document: string, sentences: readonly SentenceRecord[]) {
  const { tab, kind, withFringe, limit } = useConsistency();
  const trees = useTrees(sentences);
  const hasArcs = useMemo(() => sentences.some(isDependencyRecord), [trees]);
  const [progress, setProgress] = useState(0);
  const { value, isBusy, failure } = useAnswer(
    corpusOf(document, setProgress),
    async (worker) => {
      if (tab === 'rules') {
        const { rules, total } = await worker.findRareRules(limit);
        return { tab, total, findings: rules.map((rule) => findingOfRule(rule, hasArcs)) };
      }
      const { variations, total } = await worker.findVariations({ kind, withFringe, limit });
      return { tab, total, findings: variations.map((variation) => findingOfVariation(variation, hasArcs)) };
    },
    [document, trees, tab, kind, withFringe, limit],
  );
  const unlabelled = useMemo(() => trees.filter((tree) => tree === undefined).length, [trees]);
  return { found: value?.tab === tab ? value : undefined, isBusy, failure, progress, unlabelled, hasArcs };
}
