import { useMemo } from 'react';
import type { Sources } from '../../../workers/api';
import type { GrammarState } from '../../core/grammars';
import { grammarSourceOf } from '../../core/grammars';
import { fingerprintOf } from '../../core/text';
import { currentProject, fileNamed, useProject } from './store';

export function sourcesOf(project: GrammarState): Sources {
  const [file, directives] = [project.grammar, project.directives].map((name) => fileNamed(project, name));
  return {
    grammar: file && grammarSourceOf(project, file),
    directives,
    fingerprint: directives ? fingerprintOf(directives.text) : '',
  };
}

export const projectSources = () => sourcesOf(currentProject());

/** What the workers need to parse for the open project. It is the same object until a file or a setting changes. */
export function useSources(): Sources {
  const { files, grammar, directives, settings } = useProject();
  return useMemo(() => sourcesOf({ files, grammar, directives, settings }), [files, grammar, directives, settings]);
}
