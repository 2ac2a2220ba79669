import { useMemo } from 'react';
import type { Sources } from '../../../../workers/api';
import type { GrammarState } from '../../../core/grammars';
import { directivesFor } from '../../../core/texttree';
import { sourcesOf } from '../sources';
import { currentProject, fileNamed, useProject } from '../store';
import { useDocuments } from './store';

// A document with labels of its own has its own directives. Without that file, it is laid out by the project's.

const withOwn = (project: GrammarState, own: string | undefined): Sources =>
  sourcesOf(fileNamed(project, own) ? { ...project, directives: own } : project);

const ownDirectivesIn = ({ documents }: ReturnType<typeof useDocuments.getState>, document: string) =>
  documents.find(({ id }) => id === document)?.directives;

export const documentSources = (document: string): Sources =>
  withOwn(currentProject(), ownDirectivesIn(useDocuments.getState(), document));

export const documentDirectives = (document: string) => directivesFor(documentSources(document).directives);

/** It is the same object until a file or a setting changes. */
export function useDocumentSources(document: string): Sources {
  const { files, grammar, directives, settings } = useProject();
  const own = useDocuments((state) => ownDirectivesIn(state, document));
  return useMemo(
    () => withOwn({ files, grammar, directives, settings }, own),
    [files, grammar, directives, settings, own],
  );
}
