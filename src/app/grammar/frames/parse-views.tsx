import { Empty } from '../../ui';
import { type ResultProps, SCOPE } from '../parse/result';
import { FramePicture } from './FramePicture';
import { TypeHierarchyView } from './TypeHierarchyView';

function ParseFrame({ preview, form }: ResultProps & { form: 'matrix' | 'graph' }) {
  const { frame, tokens, status } = preview;
  if (frame?.nodes.length || frame?.relations.length)
    return <FramePicture {...{ frame, tokens, form }} scope={SCOPE} />;
  const reason = status === 'parsed' ? 'The trees and words of this parse have none.' : 'Only a parse has a meaning.';
  return <Empty title="No frame">{reason}</Empty>;
}

export const FrameMatrixView = (props: ResultProps) => <ParseFrame {...props} form="matrix" />;

export const FrameGraphView = (props: ResultProps) => <ParseFrame {...props} form="graph" />;

export const FrameTypesView = ({ request, preview }: ResultProps) => (
  <TypeHierarchyView source={request.grammar} frame={preview.frame} scope={SCOPE} />
);
