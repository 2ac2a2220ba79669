import { useMemo } from 'react';
import type { Sources } from '../../../workers/documents';
import type { GrammarSource } from '../../../workers/grammars';
import type { GrammarState } from '../../../workers/testing';
import type { SourceFile } from '../../core/text';
import { currentProject, fileNamed, useProject } from './store';

/** Tells one text of directives from another (FNV-1a). The preset has the empty fingerprint. */
function fingerprintOf(directives?: SourceFile): string {
  if (!directives) return '';
  let hash = 0x811c9dc5;
  for (let at = 0; at < directives.text.length; at++)
    hash = Math.imul(hash ^ directives.text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

export function grammarSourceOf({ files, directives, settings }: GrammarState, file: SourceFile): GrammarSource {
  return { file, others: files.filter((other) => other !== file && other.name !== directives), settings };
}

export function sourcesOf(project: GrammarState): Sources {
  const [file, directives] = [project.grammar, project.directives].map((name) => fileNamed(project, name));
  return { grammar: file && grammarSourceOf(project, file), directives, fingerprint: fingerprintOf(directives) };
}

export const projectSources = () => sourcesOf(currentProject());

/** What the workers need to parse for the open project. It is the same object until a file or a setting changes. */
export function useSources(): Sources {
  const { files, grammar, directives, settings } = useProject();
  return useMemo(() => sourcesOf({ files, grammar, directives, settings }), [files, grammar, directives, settings]);
}
