import { CaseSensitive, Regex } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { SearchOptions } from '../../../core/language';
import { bulkLane, useAnswer } from '../../pool';
import { useProject } from '../../project/store';
import { focusSoon, IconButton, pluralise } from '../../ui';
import { goTo } from '../navigation';
import { useSidebar } from '../symbols';

const MAX_SHOWN = 500;
const CONTEXT = 12;

/** `takesFocus` is false where it only comes back on screen with its workspace. */
export function Search({ takesFocus }: { takesFocus: boolean }) {
  const { files } = useProject();
  const references = useSidebar((sidebar) => sidebar.references);
  const [query, setQuery] = useState('');
  const [options, setOptions] = useState<SearchOptions>({});
  const { value, failure } = useAnswer(
    bulkLane,
    async (worker) => (query ? worker.searchFiles(files, query, options) : []),
    [files, query, options],
  );
  const hits = references?.hits ?? (failure ? [] : (value ?? []));
  const toggle = (option: keyof SearchOptions) => ({
    'aria-pressed': options[option] ?? false,
    onClick: () => setOptions({ ...options, [option]: !options[option] }),
  });
  return (
    <>
      <div className="row sidebar-input">
        <input
          ref={takesFocus && !references ? focusSoon : undefined}
          className="grow"
          aria-label="Search in all files"
          placeholder="Search"
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            useSidebar.setState({ references: undefined });
          }}
        />
        <IconButton icon={CaseSensitive} label="Match case" {...toggle('matchesCase')} />
        <IconButton icon={Regex} label="Regular expression" {...toggle('isPattern')} />
      </div>
      <p className={`note small ${failure ? 'danger' : 'muted'}`} role="status">
        {references && `${references.title}: `}
        {failure ??
          (query || references
            ? `${hits.length > MAX_SHOWN ? 'over ' : ''}${pluralise(Math.min(hits.length, MAX_SHOWN), 'place')}`
            : 'Type to search every file.')}
      </p>
      <ul className="plain choices" aria-label="Places">
        {hits.slice(0, MAX_SHOWN).map((hit, at) => {
          const { file, line, column, length = 0, text } = hit;
          return (
            <Fragment key={at}>
              {hits[at - 1]?.file !== file && <li className="menu-heading clip">{file}</li>}
              <li>
                <button type="button" title={`${file}:${line}`} onClick={() => goTo(hit)}>
                  <span className="clip mono">
                    {text.slice(Math.max(0, column - 1 - CONTEXT), column - 1).trimStart()}
                    <mark>{text.slice(column - 1, column - 1 + length)}</mark>
                    {text.slice(column - 1 + length)}
                  </span>
                </button>
              </li>
            </Fragment>
          );
        })}
      </ul>
    </>
  );
}
