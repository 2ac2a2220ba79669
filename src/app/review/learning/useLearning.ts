import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { withDocumentLessons } from '../../../core/formalisms';
import { isLearnable, isOpenToNewParse } from '../../../core/review/learning';
import { parsingLane, quickLane } from '../../pool';
import {
  type DocumentRecord,
  documentSources,
  type SentenceRecord,
  sentencesOf,
  updateSentences,
} from '../../project/documents';
import { currentProject, fileNamed, useProject } from '../../project/store';
import { notifyFailure } from '../../ui';
import { lessonsNameIn, updateLessons, useUpdates } from './lessons';

/** A run of quick verdicts makes one update. */
const SETTLE_MS = 2000;
const LESSON_BATCH = 200;
const PARSING_BATCH = 24;
/** Sentences further ahead are left to a later update, which will know more. */
const MAX_PARSED_AGAIN = 500;

/** A cache by record, so that only a changed sentence is written again. */
const written = new WeakMap<SentenceRecord, string>();

async function lessonsOf(sentences: SentenceRecord[]): Promise<string[]> {
  const missing = sentences.filter((sentence) => !written.has(sentence));
  for (let start = 0; start < missing.length; start += LESSON_BATCH) {
    const batch = missing.slice(start, start + LESSON_BATCH);
    const lessons = await quickLane.run((worker) => worker.lessonsOf(batch));
    for (const [at, lesson] of lessons.entries()) written.set(batch[at], lesson);
  }
  return sentences.flatMap((sentence) => written.get(sentence) || []);
}

const areSame = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, at) => item === b[at]);

/** The same array for as long as it has the same items. */
function useStable<T>(items: T[]): T[] {
  const last = useRef(items);
  if (!areSame(last.current, items)) last.current = items;
  return last.current;
}

/** Brings the lessons up to date after each verdict. Merely opening a document changes nothing. */
export function useLessons({ name: document }: DocumentRecord, sentences: SentenceRecord[]): void {
  const project = useProject();
  const name = useMemo(() => lessonsNameIn(project), [project.files, project.grammar]);
  const target = project.isLearningOff ? undefined : name;
  const accepted = useStable(useMemo(() => sentences.filter(isLearnable), [sentences]));
  const seen = useRef({ accepted, target });
  useEffect(() => {
    if (accepted === seen.current.accepted && target === seen.current.target) return;
    seen.current = { accepted, target };
    if (!target) return;
    let isCurrent = true;
    const update = async () => {
      const lessons = await lessonsOf(accepted);
      const old = fileNamed(currentProject(), target)?.text;
      if (isCurrent && (old !== undefined || lessons.length > 0))
        updateLessons(target, withDocumentLessons(old, document, lessons));
    };
    const timer = setTimeout(() => update().catch(notifyFailure), SETTLE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [accepted, target]);
}

export interface Revision {
  isRunning: boolean;
  /** How many parses the last update has changed. */
  changed: number;
}

/** After each change of the lessons, parses the sentences ahead again. `listed` and `current` are indices. */
export function useRevision(document: string, listed: number[], current: number): Revision | undefined {
  const changes = useUpdates((state) => state.changes);
  const [atOpening] = useState(changes);
  const [revision, setRevision] = useState<Revision>();
  const inView = useEffectEvent(() => current);
  const ahead = useEffectEvent(() => {
    const sentences = sentencesOf(document);
    const place = listed.indexOf(current);
    const inTurn = [...listed.slice(place + 1), ...listed.slice(0, place)].flatMap((index) => sentences[index] ?? []);
    return inTurn.filter(isOpenToNewParse).slice(0, MAX_PARSED_AGAIN);
  });
  useEffect(() => {
    if (changes === atOpening) return;
    let isCurrent = true;
    let changed = 0;
    const revise = async () => {
      const sources = documentSources(document);
      const due = ahead();
      while (due.length > 0) {
        setRevision({ isRunning: true, changed });
        const batch = due.slice(0, PARSING_BATCH);
        const blank = batch.map((sentence) => ({ ...sentence, parse: undefined }));
        // A batch is short, and cancelling it could cost its worker the grammar.
        const { prepared, obstacle } = await parsingLane.run((worker) => worker.prepareSentences(blank, sources));
        if (!isCurrent) return;
        if (obstacle) throw new Error(obstacle);
        due.splice(0, prepared.length);
        const results = new Map(prepared.map((result, at) => [batch[at], result]));
        // A sentence that was touched meanwhile is another record, and so has no result.
        updateSentences(document, (sentence, index) => {
          const result = results.get(sentence);
          if (!result || index === inView() || result.parse.tree === sentence.parse?.tree) return undefined;
          changed++;
          return { ...result, parse: { ...result.parse, isRevised: true } };
        });
      }
    };
    revise()
      .catch(notifyFailure)
      .then(() => isCurrent && setRevision({ isRunning: false, changed }));
    return () => {
      isCurrent = false;
    };
  }, [changes]);
  return revision;
}
