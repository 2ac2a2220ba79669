import type { ExcerptLine } from '../../../core/review/disputes/excerpt';
import './teams.css';

/** A part of a tree as an outline, which stays legible in a narrow column. */
export function Excerpt({ lines }: { lines: ExcerptLine[] }) {
  return (
    <span className="excerpt">
      {lines.map(({ level, label, words, isMarked }, row) => (
        <span key={row} className="excerpt-line">
          {Array.from({ length: level }, (_, at) => (
            <span key={at} className="excerpt-guide" />
          ))}
          {label && (isMarked ? <mark>{label}</mark> : <span className="excerpt-label">{label}</span>)}{' '}
          <bdi>{words}</bdi>{' '}
        </span>
      ))}
    </span>
  );
}

interface ConcordanceProps {
  before: readonly string[];
  words: readonly string[];
  after: readonly string[];
}

/** Some words in their context. */
export function Concordance({ before, words, after }: ConcordanceProps) {
  return (
    <span className="concordance" dir="auto">
      {before.join(' ')} <strong>{words.join(' ')}</strong> {after.join(' ')}
    </span>
  );
}
