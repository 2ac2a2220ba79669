import { useMemo, useState } from 'react';
import type { Place } from '../../../core/review/consistency/corpus';
import type { Offer } from '../../../core/review/consistency/repeating';
import { abridge } from '../../../core/review/disputes/excerpt';
import { isReviewed } from '../../../core/review/status';
import { canTakeChanges, repeatChanges, type SentenceRecord } from '../../project/documents';
import { showShortcut } from '../../shell/commands';
import { Button, Check, Dialog, notify, notifyFailure, pluralise, showCount } from '../../ui';
import { Excerpt } from '../teams/Excerpt';
import { indicesOf, PlaceLine } from './PlaceLine';

const PAGE_SIZE = 100;

interface RepeatDialogProps {
  document: string;
  offers: Offer[];
  sentences: SentenceRecord[];
  onClose(): void;
}

/** Each change with its places, any of which can be left out. */
export function RepeatDialog({ document, offers, sentences, onClose }: RepeatDialogProps) {
  const [leftOut, setLeftOut] = useState<ReadonlySet<Place>>(new Set());
  const [shown, setShown] = useState(PAGE_SIZE);
  const [isBusy, setBusy] = useState(false);
  const groups = useMemo(() => {
    const indices = indicesOf(sentences);
    return offers.map((offer) => {
      const rows = offer.places.flatMap((place) => {
        const index = indices.get(place.sentence);
        return index !== undefined && canTakeChanges(sentences[index])
          ? { place, index, sentence: sentences[index] }
          : [];
      });
      return { offer, rows, places: rows.map(({ place }) => place) };
    });
  }, [offers, sentences]);
  const wanted = groups.map(({ offer, places }) => ({
    change: offer.change,
    places: places.filter((place) => !leftOut.has(place)),
  }));
  const count = wanted.reduce((sum, { places }) => sum + places.length, 0);

  const keepOnly = (places: Place[], kept: Place[]) => {
    const next = new Set([...leftOut, ...places]);
    for (const place of kept) next.delete(place);
    setLeftOut(next);
  };
  const apply = async () => {
    setBusy(true);
    const done = await repeatChanges(document, wanted);
    const missed =
      done.places < count ? ` ${pluralise(count - done.places, 'place')} no longer had the old analysis.` : '';
    notify(
      `Changed ${pluralise(done.places, 'place')}, and left ${pluralise(done.sentences, 'sentence')} in progress.${missed} ${showShortcut('Mod+Z')} undoes it all.`,
    );
  };
  return (
    <Dialog title="Repeat this correction" size="wide" onClose={onClose}>
      <div className="row">
        <p className="grow muted">The sentences that change are left in progress, until you accept them.</p>
        <Button
          look="primary"
          disabled={count === 0 || isBusy}
          onClick={() => apply().catch(notifyFailure).finally(onClose)}
        >
          Change {pluralise(count, 'place')}
        </Button>
      </div>
      <div className="repeats">
        {groups.map(({ offer, rows, places }, at) => {
          const alike = places.filter(({ hasSameNeighbours }) => hasSameNeighbours);
          const blocked = offer.places.length - places.length;
          return (
            <section key={at} className="repeat" aria-label={abridge(offer.words)}>
              <div className="repeat-change">
                <h3>From</h3>
                <Excerpt lines={offer.before} />
                <h3>To</h3>
                <Excerpt lines={offer.after} />
              </div>
              <div>
                <div className="row">
                  <Button onClick={() => keepOnly(places, places)}>All</Button>
                  <Button onClick={() => keepOnly(places, [])}>None</Button>
                  {alike.length > 0 && alike.length < places.length && (
                    <Button onClick={() => keepOnly(places, alike)}>
                      The {showCount(alike.length)} with the same neighbours
                    </Button>
                  )}
                </div>
                {rows.slice(0, shown).map((row) => (
                  <Check
                    key={`${row.index} ${row.place.start}`}
                    isOn={!leftOut.has(row.place)}
                    onChange={(isOn) => keepOnly([row.place], isOn ? [row.place] : [])}
                  >
                    <PlaceLine {...row} />
                    {isReviewed(row.sentence) && <span className="chip">{row.sentence.review.status}</span>}
                  </Check>
                ))}
                {rows.length > shown && (
                  <Button look="quiet" onClick={() => setShown(shown + PAGE_SIZE)}>
                    {showCount(rows.length - shown)} more…
                  </Button>
                )}
                {blocked > 0 && (
                  <p className="warning small">
                    Left out: {pluralise(blocked, 'place')} in sentences with open disputes, or with text that is not
                    yet a tree.
                  </p>
                )}
              </div>
            </section>
          );
        })}
      </div>
    </Dialog>
  );
}
