import { useMemo } from 'react';
import type { Sources } from '../../../workers/documents';
import type { SourceFile } from '../../core/text';
import { currentProject, fileNamed, useProject } from './store';

/** Tells one text of directives from another (FNV-1a). The Penn preset has the empty fingerprint. */
function fingerprintOf(directives?: SourceFile): string {
  if (!directives) return '';
  let hash = 0x811c9dc5;
  for (let at = 0; at < directives.text.length; at++)
    hash = Math.imul(hash ^ directives.text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36);
}

const sourcesOf = (grammar?: SourceFile, directives?: SourceFile): Sources => ({
  grammar,
  directives,
  fingerprint: fingerprintOf(directives),
});

export function projectSources(): Sources {
  const project = currentProject();
  return sourcesOf(fileNamed(project, project.grammar), fileNamed(project, project.directives));
}

/** What the workers need to parse for the open project. It is the same object until one of those files changes. */
export function useSources(): Sources {
  const project = useProject();
  const [grammar, directives] = [project.grammar, project.directives].map((name) => fileNamed(project, name));
  return useMemo(() => sourcesOf(grammar, directives), [grammar, directives]);
}
