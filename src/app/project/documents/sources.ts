import { useMemo } from 'react';
import type { Sources } from '../../../../workers/api';
import type { GrammarState } from '../../../core/grammars';
import type { DocumentRecord } from '../../../core/review/schema';
import { directivesFor } from '../../../core/texttree';
import { sourcesOf } from '../sources';
import { currentProject, fileNamed, useProject } from '../store';
import { useDocuments } from './store';

// A document with labels of its own has its own directives. Without that file, it is laid out by the project's.

function withOwn(
  project: GrammarState,
  { directives, functions }: Pick<DocumentRecord, 'directives' | 'functions'> = {},
): Sources {
  const settings = functions ? { ...project.settings, functions } : project.settings;
  return sourcesOf({
    ...project,
    settings,
    directives: fileNamed(project, directives) ? directives : project.directives,
  });
}

const recordIn = ({ documents }: ReturnType<typeof useDocuments.getState>, document: string) =>
  documents.find(({ id }) => id === document);

export const documentSources = (document: string): Sources =>
  withOwn(currentProject(), recordIn(useDocuments.getState(), document));

export const documentDirectives = (document: string) => directivesFor(documentSources(document).directives);

/** A document's sources, which stay the same object until a file or a setting changes. */
export function useDocumentSources(document: string): Sources {
  const { files, grammar, directives, settings } = useProject();
  const own = useDocuments((state) => recordIn(state, document)?.directives);
  const functions = useDocuments((state) => recordIn(state, document)?.functions);
  return useMemo(
    () => withOwn({ files, grammar, directives, settings }, { directives: own, functions }),
    [files, grammar, directives, settings, own, functions],
  );
}
