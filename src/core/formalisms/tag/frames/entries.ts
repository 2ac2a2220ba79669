import { TermLoader, type Tracer, type ValueClash } from '../../../features';
import { type LoadedFrames, loadFrames, termsIn } from '../../../semantics/frames';
import type { Instance } from '../instance';
import type { Entry } from '../model';

/** The frames of one use of a tuple: those of its trees, then those of its entry of the frame lexicon. */
export function framesOf(instance: Instance): LoadedFrames {
  const values = instance.frameValues();
  const parts = instance.schema.trees.flatMap(({ entry: { frame } }) => {
    const own = frame ? values.splice(0, termsIn(frame).length) : [];
    return frame ? loadFrames(frame, () => own.shift() as number) : [];
  });
  if (instance.lexicalFrames) parts.push(instance.lexicalFrames);
  return { frames: parts.flatMap(({ frames }) => frames), relations: parts.flatMap(({ relations }) => relations) };
}

/** Gives an instance the frames of an entry of the frame lexicon. The two interfaces are all that links them. */
export function joinFrameEntry(instance: Instance, entry: Entry): boolean {
  const loader = new TermLoader(instance.store);
  instance.lexicalFrames = entry.frame && loadFrames(entry.frame, (term) => loader.load(term));
  return instance.store.unify(instance.interface, loader.load(entry.interface)) && loader.isConsistent;
}

/** Like `joinFrameEntry`, but tells the tracer where the values come from, and lists what clashes. */
export function joinFrameEntryTraced(instance: Instance, entry: Entry, word: string, tracer: Tracer) {
  const loader = new TermLoader(instance.store);
  const origin = { description: `the frame ${entry.name} for "${word}"`, source: entry.source };
  const listener = tracer.from(origin);
  instance.lexicalFrames = entry.frame && loadFrames(entry.frame, (term) => loader.load(term, listener));
  const clashes: ValueClash[] = tracer.unify(instance.interface, loader.load(entry.interface, listener));
  return clashes.map((clash) => ({ clash, origin }));
}
