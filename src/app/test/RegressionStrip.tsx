import { navigate } from '../shell/route';
import { showCount } from '../ui';
import { FILTERS, useLiveRegression, useRegression, useResults } from './regression';

/** What the edits since the baseline have fixed and broken. Each figure opens its sentences. */
export function RegressionStrip() {
  const baseline = useLiveRegression();
  const { suite, status } = useRegression();
  const results = useResults();
  if (!suite) return null;
  const link = (filter: keyof typeof FILTERS, look = '') => (
    <button type="button" className={`link ${look}`} onClick={() => navigate('test', ['suites', filter])}>
      {results.filter(FILTERS[filter]).length} {filter}
    </button>
  );
  const has = (filter: keyof typeof FILTERS) => results.some(FILTERS[filter]);
  return (
    <div className={`footer row ${status === 'stale' ? 'muted' : ''}`} data-testid="regression" data-status={status}>
      <span className="grow clip" aria-live="polite">
        {link('fixed')}, {link('broken', has('broken') ? 'danger' : '')}
        {has('changed') && <>, {link('changed')}</>} since {baseline?.name} · {link('failing')} of{' '}
        {showCount(results.length)}
      </span>
      {status !== 'done' && <span className="late">{status === 'stale' ? 'Stale' : 'Running…'}</span>}
    </div>
  );
}
