import { correctionFor, Rules } from '../src/core/review';
import { withShown } from '../src/core/review/drafts';
import { readSentences } from '../src/core/review/importing';
import { pennDirectives } from '../src/core/texttree';

/** A file's sentences as the app has them once they are on screen. */
export function openDocument(text: string, name = 'trees.ptb', directives?: { name: string; text: string }) {
  const reading = readSentences({ name, text }, { directives });
  return { ...reading, sentences: reading.sentences.map((draft) => withShown(draft, pennDirectives())) };
}

/** The sentence after a person has typed this TextTree, and accepted it. */
export function corrected(sentence, text: string, trees = []) {
  const correction = correctionFor(sentence, text, { directives: pennDirectives(), rules: new Rules(trees) });
  return { ...sentence, review: { ...sentence.review, ...correction, status: 'corrected' } };
}
