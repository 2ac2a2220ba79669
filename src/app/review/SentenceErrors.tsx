import { X } from 'lucide-react';
import { typeOfCause } from '../../core/review/error-types';
import { CAUSES } from '../../core/scoring';
import { type SentenceRecord, setErrors } from '../project/documents';
import { IconButton, Select } from '../ui';
import { useErrorTypes } from './ErrorTypes';
import { useErrorsOf } from './useErrors';

const CAUSE_TYPES = Object.keys(CAUSES)
  .filter((cause) => cause !== 'no-parse' && cause !== 'too-large')
  .map(typeOfCause);

/** Under a sentence of the list. */
export function ErrorNotes({ sentence }: { sentence: SentenceRecord }) {
  return useErrorsOf()(sentence).map(({ type, position, isProposed }) => (
    <p key={`${position} ${type}`} className={isProposed ? 'small muted' : 'small danger'}>
      ✗ {type} at “{sentence.shown?.tokens[position]}”{isProposed && ' (proposed)'}
    </p>
  ));
}

/** Under the sentence that is being corrected: the types of its errors, each of which can be changed or taken off. */
export function ErrorChoices({ sentence }: { sentence: SentenceRecord }) {
  const errors = useErrorsOf()(sentence);
  const types = useErrorTypes();
  const { review, shown } = sentence;
  if (review.tree === undefined || (errors.length === 0 && !review.hasNoErrors)) return null;
  const areProposed = errors.some(({ isProposed }) => isProposed);
  const heading = areProposed ? 'Proposed error' : 'Noted error';
  return (
    <fieldset className="review-errors small" aria-label="Error types">
      <span className="muted">{errors.length > 0 ? heading : 'No error noted'}</span>
      {errors.map((error, at) => {
        const word = shown?.tokens[error.position];
        return (
          <span key={at} className="row">
            <Select
              label={`Error type at “${word}”`}
              value={error.type}
              options={[...new Set([...types, ...CAUSE_TYPES, error.type])]}
              onChange={(type) => setErrors(sentence, errors.with(at, { ...error, type }))}
            />
            <span>
              at “<bdi>{word}</bdi>”
            </span>
            <IconButton
              icon={X}
              label={`Take off ${error.type} at “${word}”`}
              onClick={() => setErrors(sentence, errors.toSpliced(at, 1))}
            />
          </span>
        );
      })}
      {!areProposed && (
        <button type="button" className="link" onClick={() => setErrors(sentence, undefined)}>
          Propose again
        </button>
      )}
    </fieldset>
  );
}
