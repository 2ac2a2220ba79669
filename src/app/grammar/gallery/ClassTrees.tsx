import type { GrammarSource } from '../../../core/grammars';
import type { Location } from '../../../core/text';
import { editorLane, parsingLane, useAnswer } from '../../pool';
import { Empty, Scroll } from '../../ui';
import { isFrameEntry } from '../frames/WithFrame';
import { SourceLink } from '../SourceLink';
import { TreeGallery } from './TreeGallery';

interface ClassTreesProps {
  source: GrammarSource;
  name: string;
  /** Any line of the class. It is not compiled again while the cursor moves within it. */
  place: Pick<Location, 'file' | 'line'>;
}

export function ClassTrees({ source, name, place }: ClassTreesProps) {
  const quick = useAnswer(editorLane, (worker) => worker.classAt(source, place), [source, name]);
  // A large class is compiled to its end by another worker, so that names are still completed meanwhile.
  const isCut = Boolean(quick.value?.hasMore) && !quick.isBusy && !quick.isStale;
  const thorough = useAnswer(
    isCut ? parsingLane : editorLane,
    async (worker) => isCut && { of: quick.value, whole: await worker.classAt(source, place, true) },
    [quick.value, isCut],
  );
  const whole = thorough.value && thorough.value.of === quick.value ? thorough.value.whole : undefined;
  const preview = whole ?? quick.value;
  if (!preview || (quick.isStale && preview.name !== name))
    return quick.isStale ? (
      <Empty title={`No trees of ${name}`}>
        {quick.failure ?? 'This class has errors, or uses a class that has errors.'}
      </Empty>
    ) : (
      <Empty title="Compiling…" />
    );

  const { count, hasMore, isFragment, problems, lexical } = preview;
  let remark: string | undefined;
  if (quick.isStale) remark = 'Stale: this class has errors';
  else if (isCut && thorough.isBusy) remark = 'Still counting…';
  else if (isFragment && count > 0) remark = 'A fragment: ○ white ● black ◉ red';
  const wholeNoun = preview.trees.some(({ view }) => isFrameEntry(view)) ? 'frame' : 'tree';
  return (
    <section className="column" aria-label="Class at the cursor">
      <TreeGallery
        gallery={preview}
        heading={<strong className="clip">{preview.name}</strong>}
        noun={isFragment ? 'description' : wholeNoun}
        hasMore={hasMore}
        isStale={quick.isStale}
      >
        {remark && <p className={`gallery-note small ${quick.isStale ? 'warning' : 'muted'}`}>{remark}</p>}
        {problems.slice(0, count > 0 ? 1 : undefined).map((problem) => (
          <p key={problem.message} className="gallery-note small muted">
            No whole tree: {problem.message} <SourceLink source={problem} />
          </p>
        ))}
        {lexical.length > 0 && (
          <Scroll label="Lexical entries">
            {lexical.map((entry, at) => (
              <p key={at}>{entry}</p>
            ))}
          </Scroll>
        )}
      </TreeGallery>
    </section>
  );
}
