import { differingWords, readTextTree } from '../../../core/texttree';
import { chooseWithTokens, reject, type SentenceRecord } from '../../project/documents';
import { Pane } from '../../ui';
import { Alternatives, takeAlternative } from '../sentence/Alternatives';

export function Versions({ sentence, goOn }: { sentence: SentenceRecord; goOn(): void }) {
  const { versions = [], shown } = sentence;
  const textTrees = versions.map(({ text, tokens }) => readTextTree(text, tokens).textTree);
  const hasOtherWords = (at: number) => String(versions[at].tokens) !== String(shown?.tokens);
  const alternatives = versions.map(({ name, ...version }, at) => ({
    ...version,
    title: version.isRejected ? `${name}’s rejection` : name,
    differing: textTrees.flatMap((other) => differingWords(textTrees[at], other)),
    note:
      versions.length === 1
        ? 'Only this file has the sentence, or has reviewed it.'
        : hasOtherWords(at)
          ? 'Its tokens differ.'
          : undefined,
  }));
  const take = (at: number) => {
    if (versions[at].isRejected) reject(sentence);
    else if (!hasOtherWords(at)) takeAlternative(sentence, versions[at]);
    else chooseWithTokens(sentence, versions[at]);
    goOn();
  };
  return (
    <Pane title="The annotators disagree: take a version, or edit your own">
      <Alternatives scope={sentence.id} alternatives={alternatives} onTake={take} />
    </Pane>
  );
}
