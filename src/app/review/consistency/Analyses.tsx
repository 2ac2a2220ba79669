import { useMemo, useState } from 'react';
import { currentTree } from '../../../core/review/correcting';
import { excerptOf } from '../../../core/review/disputes/excerpt';
import { isDecomposable } from '../../../core/review/disputes/parts';
import type { SentenceRecord } from '../../project/documents';
import { Button, pluralise, showCount } from '../../ui';
import { Excerpt } from '../teams/Excerpt';
import type { Finding } from './findings';
import { indicesOf, PlaceLine } from './PlaceLine';

const FIRST_PLACES = 5;
const MORE_PLACES = 50;

interface AnalysesProps {
  finding: Finding;
  sentences: SentenceRecord[];
  onOpen(index: number): void;
}

/** Each way in which the document analyses a finding's words, as its first place has it, and where. */
export function Analyses({ finding: { analyses, isTag }, sentences, onOpen }: AnalysesProps) {
  const [shown, setShown] = useState(FIRST_PLACES);
  const indices = useMemo(() => indicesOf(sentences), [sentences]);
  return analyses.map(({ label, places: all }) => {
    const places = all.slice(0, shown).flatMap((place) => {
      const index = indices.get(place.sentence);
      return index === undefined ? [] : { place, index, sentence: sentences[index] };
    });
    const first = places.at(0);
    const tree = first && currentTree(first.sentence);
    const hasOutline = !isTag && first && tree && isDecomposable(tree);
    return (
      <section key={label} className="analysis" aria-label={label}>
        <h3>
          {label} <span className="muted">in {pluralise(all.length, 'place')}</span>
        </h3>
        {hasOutline && <Excerpt lines={excerptOf(tree, [{ kind: 'bracket', spans: [first.place], depth: 0 }])} />}
        <div>
          {places.map((each) => (
            <button
              key={`${each.index} ${each.place.start}`}
              type="button"
              className="place"
              onClick={() => onOpen(each.index)}
            >
              <PlaceLine {...each} />
            </button>
          ))}
          {all.length > shown && (
            <Button look="quiet" onClick={() => setShown(shown + MORE_PLACES)}>
              {showCount(all.length - shown)} more…
            </Button>
          )}
        </div>
      </section>
    );
  });
}
