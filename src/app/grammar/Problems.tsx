import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { Diagnostic } from '../../core/text';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

interface ProblemsProps {
  /** Nothing until the file has been checked. */
  diagnostics?: readonly Diagnostic[];
  onPick(diagnostic: Diagnostic): void;
}

export function Problems({ diagnostics, onPick }: ProblemsProps) {
  return (
    <section className="grammar-problems" aria-label="Problems">
      {!diagnostics?.length && <p>{diagnostics ? 'No problems' : 'Checking…'}</p>}
      {[...(diagnostics ?? []).entries()].map(([at, diagnostic]) => {
        const { severity, line, column, message } = diagnostic;
        const Icon = ICONS[severity];
        return (
          <button key={at} type="button" onClick={() => onPick(diagnostic)}>
            <Icon size={14} className={severity === 'error' ? 'danger' : severity} role="img" aria-label={severity} />
            <span className="muted">
              {line}:{column}
            </span>
            {message}
          </button>
        );
      })}
    </section>
  );
}
