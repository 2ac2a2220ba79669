import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { Diagnostic } from '../../core/text';
import { goTo } from './navigation';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

interface ProblemsProps {
  /** The file's diagnostics, or undefined until it has been checked. */
  diagnostics?: readonly Diagnostic[];
  /** The file in the editor, which needs no naming. */
  file?: string;
  onChoose?(): void;
}

export function Problems({ diagnostics, file, onChoose }: ProblemsProps) {
  const choose = (diagnostic: Diagnostic) => {
    onChoose?.();
    goTo(diagnostic);
  };
  return (
    <section className="grammar-problems" aria-label="Problems">
      {!diagnostics?.length && <p>{diagnostics ? 'No problems' : 'Checking…'}</p>}
      {diagnostics?.map((diagnostic, at) => {
        const { severity, line, column, message } = diagnostic;
        const Icon = ICONS[severity];
        return (
          <button key={at} type="button" onClick={() => choose(diagnostic)}>
            <Icon size={14} className={severity === 'error' ? 'danger' : severity} role="img" aria-label={severity} />
            <span className="muted">
              {diagnostic.file !== file && `${diagnostic.file}:`}
              {line}:{column}
            </span>
            {message}
          </button>
        );
      })}
    </section>
  );
}
