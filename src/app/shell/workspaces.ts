import { lazy } from 'react';

/** The workspaces. Each is loaded when it is first shown. */
export const WORKSPACES = [
  { id: 'grammar', title: 'Grammar', View: lazy(() => import('../grammar/GrammarWorkspace')) },
  { id: 'review', title: 'Review', View: lazy(() => import('../review/ReviewWorkspace')) },
  { id: 'score', title: 'Score', View: lazy(() => import('../score/ScoreWorkspace')) },
  { id: 'test', title: 'Test', View: lazy(() => import('../test/TestWorkspace')) },
];

export const workspaceNamed = (name: string) => WORKSPACES.find(({ id }) => id === name) ?? WORKSPACES[1];
