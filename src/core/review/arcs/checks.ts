import { type Dependency, type DependencySentence, holdsDependencies, universalRelation } from '../../treebank';
import { currentDependencies, originalDependencies } from '../dependencies';
import type { SentenceDraft } from '../schema';
import { type Column, chainOf, dependantsOf, edgesInto, type Row, rowsOf } from './rows';
import { SYNTAX_RULES } from './syntax';
import { checkEnhancedRelation, checkFeatures, checkRelation, checkTag, hasUniversalRelations } from './universal';

/** A check that fails, at the cell where it can be mended. */
export interface Finding {
  row: Row;
  column: Column;
  message: string;
}

function checkHead(sentence: DependencySentence, { head, dependent }: Dependency): string | undefined {
  if (head === undefined) return undefined;
  if (sentence.tokens[head] === undefined) return 'Its head is no word of the sentence.';
  return chainOf(sentence, head).includes(dependent) ? 'Its heads lead back to itself.' : undefined;
}

function checkSingleRoot(sentence: DependencySentence, { head, dependent }: Dependency): string | undefined {
  const [first] = dependantsOf(sentence, undefined);
  const isSecond = head === undefined && dependent !== first;
  return isSecond ? `It is a second root, after “${sentence.tokens[first].form}”.` : undefined;
}

export function checkRootLabel({ head, label }: Dependency): string | undefined {
  const isCalledRoot = universalRelation(label) === 'root';
  if (head === undefined) return isCalledRoot ? undefined : 'A word without a head must have the relation root.';
  return isCalledRoot ? 'Only the word without a head may have the relation root.' : undefined;
}

/** The ids that the enhanced graph leads to from the root. */
function reachedIds({ analysis: { enhancedEdges = [] } }: DependencySentence): Set<string> {
  const reached = new Set(['0']);
  for (const id of reached) for (const { head, dependent } of enhancedEdges) if (head === id) reached.add(dependent);
  return reached;
}

/** The checks that fail, in the order of the rows. Cycles are checked in any scheme, and the other rules only in UD. */
export function findingsOf(sentence: DependencySentence, isUniversal: boolean): Finding[] {
  const reached = sentence.analysis.enhancedEdges?.length ? reachedIds(sentence) : undefined;
  // A parser that does not tag leaves the whole column empty.
  const isTagged = sentence.tokens.some(({ upos }) => upos !== undefined);
  const findings: Finding[] = [];
  for (const row of rowsOf(sentence)) {
    const report = (column: Column, message: string | undefined) => {
      if (message) findings.push({ row, column, message });
    };
    const arc = row.position === undefined ? undefined : sentence.analysis.arcs[row.position];
    if (arc) report('head', checkHead(sentence, arc));
    if (!isUniversal || row.kind === 'multiword') continue;
    if (arc) {
      report('head', checkSingleRoot(sentence, arc));
      report('relation', checkRelation(arc.label) ?? checkRootLabel(arc));
    }
    const head = arc?.head;
    if (arc && head !== undefined && sentence.tokens[head]) {
      for (const column of ['head', 'relation'] as const)
        for (const rule of SYNTAX_RULES[column]) report(column, rule(sentence, { ...arc, head }));
    }
    if (row.token.upos !== undefined || (arc && isTagged)) report('upos', checkTag(row.token.upos));
    report('morphology', checkFeatures(row.token.morphology));
    for (const { label } of edgesInto(sentence, row.id)) report('enhanced', checkEnhancedRelation(label));
    if (reached && !reached.has(row.id)) report('enhanced', 'No enhanced edges lead to it from the root.');
  }
  return findings;
}

const SAMPLE_SIZE = 100;

/**
 * Whether UD's rules apply. The document's first sentences decide as they were imported, so that no edit changes the
 * rules.
 */
export const followsUniversalDependencies = (document: readonly SentenceDraft[]): boolean =>
  hasUniversalRelations(document.slice(0, SAMPLE_SIZE).flatMap((record) => originalDependencies(record) ?? []));

/** For each sentence as it stands, the positions of the words at which a check fails. */
export function checkSentences(records: readonly SentenceDraft[], isUniversal: boolean): number[][] {
  return records.map((record) => {
    // A sentence that came with a cycle or a head out of range has no analysis to check.
    if (record.parse?.status === 'broken' && holdsDependencies(record.written?.format)) return [0];
    const sentence = currentDependencies(record);
    const findings = sentence ? findingsOf(sentence, isUniversal) : [];
    // An empty node is shown by the word before it.
    return findings.map(({ row }) => row.position ?? Math.max(0, Number.parseInt(row.id, 10) - 1));
  });
}
