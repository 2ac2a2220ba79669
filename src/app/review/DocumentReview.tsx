import { useEffect, useRef, useState } from 'react';
import type { Against } from '../../../workers/review-scoring';
import { accept, type DocumentRecord, revert, type SentenceRecord, travel } from '../project/documents';
import { useCommands } from '../shell/commands';
import { navigate, useRoute } from '../shell/route';
import { Empty, Split } from '../ui';
import { DocumentBar } from './DocumentBar';
import { FileProblems } from './Problems';
import { focusList, SentenceList } from './SentenceList';
import { SentencePanes } from './SentencePanes';
import { isReviewed } from './status';
import type { EditorHandle } from './TextTreeEditor';

interface DocumentReviewProps {
  document: DocumentRecord;
  sentences: SentenceRecord[];
  add(): void;
}

export function DocumentReview({ document, sentences, add }: DocumentReviewProps) {
  const [firstOpen] = useState(() => sentences.findIndex((sentence) => !isReviewed(sentence)));
  const named = useRoute(({ path }) => (path[0] === document.id ? Number.parseInt(path[1], 10) : 0));
  const within = (index: number) => Math.max(0, Math.min(sentences.length - 1, index));
  const current = within(named ? named - 1 : firstOpen);
  const sentence = sentences.at(current);
  const editor = useRef<EditorHandle>(undefined);
  const [preferred, setAgainst] = useState<Against>('gold');
  const against = document.gold ? preferred : 'correction';
  useEffect(focusList, []);

  const select = (index: number) => navigate('review', [document.id, String(within(index) + 1)], 'replace');
  const acceptCurrent = () => {
    if (sentence) accept(sentence);
    select(current + 1);
    focusList();
  };
  const step = (direction: 'undo' | 'redo') => select(travel(document.id, direction) ?? current);
  const nextUnreviewed = () => {
    const after = sentences.findIndex((each, index) => index > current && !isReviewed(each));
    const found = after >= 0 ? after : sentences.findIndex((each) => !isReviewed(each));
    if (found >= 0) select(found);
  };
  useCommands([
    { title: 'Next sentence', shortcut: 'j or ArrowDown', run: () => select(current + 1) },
    { title: 'Previous sentence', shortcut: 'k or ArrowUp', run: () => select(current - 1) },
    { title: 'Next unreviewed sentence', shortcut: 'n', run: nextUnreviewed },
    { title: 'Accept, and go on', shortcut: 'a', run: acceptCurrent },
    { title: 'Edit the TextTree', shortcut: 'e', run: () => editor.current?.focus() },
    { title: 'Revert to the parse', shortcut: 'r', run: () => sentence && revert(sentence) },
    { title: 'Undo', shortcut: 'Mod+Z', run: () => step('undo') },
    { title: 'Redo', shortcut: 'Mod+Shift+Z', run: () => step('redo') },
  ]);

  return (
    <div className="column">
      <DocumentBar {...{ document, sentences, current, against, setAgainst, add }} />
      <FileProblems problems={[...document.problems, ...(document.gold?.problems ?? [])]} />
      <div className="fill">
        {sentence ? (
          <Split id="review" sizes={[29, 71]}>
            <SentenceList sentences={sentences} current={current} onSelect={select} />
            <SentencePanes
              {...{ sentence, against, editor }}
              number={current + 1}
              onAccept={acceptCurrent}
              onTravel={step}
            />
          </Split>
        ) : (
          <Empty title="This document has no sentences">Delete it, and open its file again.</Empty>
        )}
      </div>
    </div>
  );
}
