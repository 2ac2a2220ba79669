import type { Review } from './schema';

// A review as the `# key = value` lines of a `.tt` file. `error-at` gives each error's token, counted from 1,
// or is `none` where a person took every error off.

export const REVIEW_KEYS = ['error', 'error-at', 'flag', 'comment'];

const IN_PROGRESS = 'in-progress';
const NO_ERRORS = 'none';

export function reviewMetadata({
  status,
  isEdited,
  errors = [],
  hasNoErrors,
  flagged,
  comment,
}: Review): Record<string, string> {
  const unreviewed = isEdited ? IN_PROGRESS : '';
  const values = {
    status: status === 'unreviewed' ? unreviewed : status,
    error: errors.map(({ type }) => type).join(', '),
    'error-at': errors.map(({ position }) => position + 1).join(', ') || (hasNoErrors ? NO_ERRORS : ''),
    flag: flagged ? 'yes' : '',
    comment: comment ?? '',
  };
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
}

export function reviewOf(metadata: Record<string, string | undefined>): Review {
  const positions = metadata['error-at']?.split(',') ?? [];
  const errors = metadata.error
    ?.split(',')
    .map((type, at) => ({ type: type.trim(), position: Math.max(0, Number.parseInt(positions[at], 10) - 1 || 0) }));
  return {
    status: (['accepted', 'corrected', 'rejected'] as const).find((known) => known === metadata.status) ?? 'unreviewed',
    ...(metadata.status === IN_PROGRESS && { isEdited: true }),
    ...(errors && { errors: errors.filter(({ type }) => type) }),
    ...(!errors && metadata['error-at'] === NO_ERRORS && { hasNoErrors: true }),
    ...(metadata.flag && metadata.flag !== 'no' && { flagged: true }),
    ...(metadata.comment && { comment: metadata.comment }),
  };
}
