import type { ComparedTags } from '../../core/scoring';
import { Scroll } from '../ui';
import '../trees/trees.css';

/** A sentence with the gold's tags and a system's, and what a figure counts in it. */
export function TagsView({ compared: { system, words, faults } }: { compared: ComparedTags }) {
  const lit = new Set(faults.flatMap(({ positions }) => positions));
  return (
    <Scroll label="Words and tags">
      <div className="moves">
        <p className="muted small">
          Under each word is its gold tag, and under that the tag of {system} if it differs.
        </p>
        <div className="tagged-words" dir="auto">
          {words.map(({ word, position, gold, test, isRight }) => (
            <span key={position}>
              {lit.has(position) ? <mark>{word}</mark> : <span>{word}</span>}
              <span className="muted small">{gold}</span>
              {!isRight && <strong className="danger small">{test}</strong>}
            </span>
          ))}
        </div>
        <table className="table" aria-label="Differences">
          <thead>
            <tr>
              {['Words', 'Gold', system].map((title, at) => (
                <th key={at} scope="col" className="text">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {faults.map(({ text, gold, test }, at) => (
              <tr key={at}>
                {[text, gold, test].map((value, place) => (
                  <td key={place} className="text">
                    <bdi>{value}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Scroll>
  );
}
