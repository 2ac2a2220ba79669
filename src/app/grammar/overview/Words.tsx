import { Pencil } from 'lucide-react';
import { useState } from 'react';
import type { WordSummary } from '../../../core/formalisms';
import type { SourceFile } from '../../../core/text';
import { editorLane, useAnswer } from '../../pool';
import { Button, IconButton, pluralise, Scroll } from '../../ui';
import { editWord } from './additions';
import { LabelLink, More, PAGE_SIZE, showUses } from './parts';
import { useOverview } from './store';

export function Words({ grammar, additions }: { grammar: SourceFile; additions?: SourceFile }) {
  const typed = useOverview(({ word }) => word);
  const [limit, setMost] = useState(PAGE_SIZE);
  const start = typed.trim();
  const { value } = useAnswer(
    editorLane,
    async (worker) => {
      const found = await worker.wordsBeginning(grammar, start, additions ? [additions] : [], limit);
      return found && { ...found, unknown: found.words.at(0)?.word === start ? '' : start };
    },
    [grammar, additions, start, limit],
  );
  return (
    <>
      <div className="row grammar-strip">
        <input
          className="grow"
          type="search"
          aria-label="Word"
          placeholder="Look up a word"
          value={typed}
          onChange={({ target }) => useOverview.setState({ word: target.value })}
        />
        {value && <span className="muted small overview-total">{pluralise(value.count, 'word')}</span>}
      </div>
      {value && (
        <Scroll label="Words">
          {value.unknown && (
            <div className="row note">
              <span className="grow">The treebank does not have “{value.unknown}”.</span>
              <Button onClick={() => editWord(grammar, value.unknown, [])}>Give it tags</Button>
            </div>
          )}
          {value.count > 0 && (
            <table className="table overview-table">
              <thead>
                <tr>
                  <th>Word</th>
                  <th className="text" colSpan={2}>
                    Tags, with their counts
                  </th>
                </tr>
              </thead>
              <tbody>
                {value.words.map((summary) => (
                  <WordRow key={summary.word} {...{ grammar, summary }} />
                ))}
              </tbody>
            </table>
          )}
          <More shown={limit} count={value.count} onMore={() => setMost(2 * limit)} />
        </Scroll>
      )}
    </>
  );
}

function WordRow({ grammar, summary: { word, tags, own } }: { grammar: SourceFile; summary: WordSummary }) {
  const names = tags.map(({ tag }) => tag);
  return (
    <tr>
      <td className="overview-word">
        <bdi>{word}</bdi>
      </td>
      <td className="text">
        <div className="overview-list">
          {own && (
            <span>
              <span className="chip">yours</span> <span className="mono">{own.join(' ')}</span>
            </span>
          )}
          {tags.map(({ tag, count }) => (
            <span key={tag} className={own && !own.includes(tag) ? 'overview-replaced' : undefined}>
              <LabelLink label={tag} /> <span className="muted">{showUses(count)}</span>
            </span>
          ))}
        </div>
      </td>
      <td className="overview-action">
        <IconButton icon={Pencil} label={`Change the tags of ${word}`} onClick={() => editWord(grammar, word, names)} />
      </td>
    </tr>
  );
}
