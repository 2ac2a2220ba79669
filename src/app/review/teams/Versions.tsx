import { changesBetween } from '../../../core/review/changes';
import { differingWords, directivesFor, readTextTree } from '../../../core/texttree';
import { unpackTree } from '../../../core/tree';
import { chooseWithTokens, reject, type SentenceRecord } from '../../project/documents';
import { useSources } from '../../project/sources';
import { Pane } from '../../ui';
import { Alternatives, takeAlternative } from '../sentence/Alternatives';

export function Versions({ sentence, goOn }: { sentence: SentenceRecord; goOn(): void }) {
  const { versions = [], shown } = sentence;
  const textTrees = versions.map(({ text, tokens }) => readTextTree(text, tokens).textTree);
  const hasOtherWords = (at: number) => String(versions[at].tokens) !== String(shown?.tokens);
  const directives = directivesFor(useSources().directives);
  const first = versions[0]?.tree;
  const changesFromFirst = (tree?: string) =>
    first && tree ? changesBetween(unpackTree(first), unpackTree(tree), directives) : [];
  const alternatives = versions.map(({ name, ...version }, at) => ({
    ...version,
    title: version.isRejected ? `${name}’s rejection` : name,
    changes: changesFromFirst(version.tree),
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
