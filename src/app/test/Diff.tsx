import type { LineEdit } from '../../core/testing';
import { pluralise, Scroll } from '../ui';

const MAX_SHOWN = 600;

export function EditLines({ edit: { removed, added } }: { edit: LineEdit }) {
  return (
    <>
      {removed !== undefined && <del className="edit-line">− {removed}</del>}
      {added !== undefined && <ins className="edit-line">+ {added}</ins>}
    </>
  );
}

/** Runs of edited lines, each under its place. */
export function Diff({ edits }: { edits: LineEdit[] }) {
  const runs: LineEdit[][] = [];
  for (const edit of edits.slice(0, MAX_SHOWN)) {
    const last = runs.at(-1)?.at(-1);
    if (last?.file === edit.file && edit.line - last.line <= 1 && edit.oldLine - last.oldLine <= 1)
      runs[runs.length - 1].push(edit);
    else runs.push([edit]);
  }
  return (
    <Scroll label="Grammar diff">
      {runs.map((run, at) => (
        <div key={at}>
          <p className="muted small">
            {run[0].file}:{run[0].line}
          </p>
          {run.map((edit, line) => (
            <EditLines key={line} edit={{ ...edit, added: undefined }} />
          ))}
          {run.map((edit, line) => (
            <EditLines key={line} edit={{ ...edit, removed: undefined }} />
          ))}
        </div>
      ))}
      {edits.length === 0 && <p className="muted">The files are the same.</p>}
      {edits.length > MAX_SHOWN && <p className="muted">and {pluralise(edits.length - MAX_SHOWN, 'more line')}</p>}
    </Scroll>
  );
}
