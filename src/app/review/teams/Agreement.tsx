import { useMemo } from 'react';
import { hasOpenDisputes } from '../../../core/review/status';
import type { DocumentRecord, SentenceRecord } from '../../project/documents';
import { percent, pluralise, showCount } from '../../ui';
import './teams.css';

type Figures = NonNullable<DocumentRecord['agreement']>;

function describe(pair: Figures['pairs'][number]): string {
  const { shared, unpaired, identical, f1, leafAncestor, labelled, attachment } = pair;
  const missing = unpaired > 0 && `${showCount(unpaired)} missing from one, or with other words`;
  if (shared === 0) return ['no sentence is reviewed in both', missing].filter(Boolean).join(' · ');
  const scope = labelled && labelled.shared < shared ? `in the ${showCount(labelled.shared)} with labels, ` : '';
  const figures = [
    `${showCount(identical)} of ${pluralise(shared, 'sentence')} alike`,
    ...(attachment?.shared === shared ? [] : [`TextTree F1 ${percent(f1)}`, `LA ${leafAncestor.toFixed(3)}`]),
    attachment && attachment.shared < shared && `${showCount(attachment.shared)} with dependencies`,
    attachment && `LAS ${percent(attachment.las)} · UAS ${percent(attachment.uas)} · UPOS ${percent(attachment.upos)}`,
    labelled && `${scope}labelled F1 ${percent(labelled.f1)}`,
    labelled && `tags ${percent(labelled.tags)}`,
    labelled?.functions !== undefined && `functions ${percent(labelled.functions)}`,
    missing,
  ];
  return figures.filter(Boolean).join(' · ');
}

/** How far each pair of a merged document's annotators agree. */
export function Agreement({ agreement, sentences }: { agreement: Figures; sentences: SentenceRecord[] }) {
  const open = useMemo(() => sentences.filter(hasOpenDisputes).length, [sentences]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="agreement" aria-label="Agreement" tabIndex={0}>
      <div className="grow">
        {agreement.pairs.map((pair) => (
          <p key={String(pair.between)}>
            <strong>{pair.between.map((at) => agreement.names[at]).join(' and ')}:</strong> {describe(pair)}
          </p>
        ))}
        {agreement.omissions?.map((omission) => (
          <p key={omission} className="warning">
            {omission}
          </p>
        ))}
      </div>
      <p className="muted">{pluralise(open, 'sentence')} left to settle</p>
    </section>
  );
}
