import { displayMeaning, displayMeaningTree, displayRule } from '../semantics/lambda';
import { type CurrentParse, chooseParse, type PreviewRequest } from './preview';

// The meanings of one parse under a feature grammar. Each is null if there is nothing to show.

const meaningTreeOf = (current: CurrentParse, request: PreviewRequest) =>
  chooseParse(current, request).analysis?.meaningTree?.();

export function previewRootMeaning(current: CurrentParse, request: PreviewRequest) {
  const tree = meaningTreeOf(current, request);
  return (tree && displayMeaning(tree)) ?? null;
}

export function previewMeaningTree(current: CurrentParse, request: PreviewRequest) {
  const tree = meaningTreeOf(current, request);
  return tree ? displayMeaningTree(tree) : null;
}

export function previewReductions(current: CurrentParse, request: PreviewRequest, node?: number) {
  const tree = meaningTreeOf(current, request);
  return tree ? displayRule(tree, node) : null;
}
