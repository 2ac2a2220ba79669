import { Empty } from '../../ui';
import { HIGHLIGHT_SCOPE, type ResultProps } from '../parse/result';
import { FramePicture } from './FramePicture';
import { TypeHierarchyView } from './TypeHierarchyView';

function ParseFrame({ preview, form }: ResultProps & { form: 'matrix' | 'graph' }) {
  const { frame, tokens, status } = preview;
  if (frame?.nodes.length || frame?.relations.length)
    return <FramePicture {...{ frame, tokens, form }} scope={HIGHLIGHT_SCOPE} />;
  const reason = status === 'parsed' ? 'No tree or word of this parse has a frame.' : 'The sentence has no parse.';
  return <Empty title="No frame">{reason}</Empty>;
}

export const FrameMatrixView = (props: ResultProps) => <ParseFrame {...props} form="matrix" />;

export const FrameGraphView = (props: ResultProps) => <ParseFrame {...props} form="graph" />;

export const FrameTypesView = ({ request, preview }: ResultProps) => (
  <TypeHierarchyView source={request.grammar} frame={preview.frame} scope={HIGHLIGHT_SCOPE} />
);
