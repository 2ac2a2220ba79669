import type { Frame, FrameValue, FromWords } from '../../../core/semantics/frames';
import { FrameLabels, type FrameStyle } from './frame-labels';
import { type Edge, graphPicture } from './graph';
import { column, labelBlock, outlineBlock, type Picture, row } from './picture';

export const edgeCountOf = ({ nodes, relations }: Frame) =>
  nodes.flatMap(({ attributes }) => attributes).length + relations.flatMap(({ args }) => args).length;

/** A node for each frame, and an arrow for each attribute. A relation points at its arguments with dashed arrows. */
export function frameGraph(frame: Frame, style: FrameStyle): Picture {
  const labels = new FrameLabels(frame, style);
  const nodes = frame.nodes.map(({ attributes }, at) => {
    const types = labels.types(at);
    // An attribute that leads back to its own frame stands inside the node.
    const loops = attributes
      .filter(({ value }) => value === at)
      .map((loop) => row([labels.attribute(loop), labels.number(at)]));
    return outlineBlock(column([row([labels.number(at), ...(types ? [types] : [])]), ...loops]), 'node', 4, 2);
  });
  const addNode = (node: (typeof nodes)[number]) => {
    nodes.push(node);
    return nodes.length - 1;
  };
  const placeOf = (value: FrameValue, from: FromWords) =>
    typeof value === 'number' ? value : addNode(labels.atom(value, from));
  const edges = frame.nodes.flatMap(({ attributes }, from) =>
    attributes
      .filter(({ value }) => value !== from)
      .map(
        (attribute): Edge => ({ from, to: placeOf(attribute.value, attribute), label: labels.attribute(attribute) }),
      ),
  );
  for (const relation of frame.relations) {
    const from = addNode(labels.relation(relation));
    for (const [place, arg] of relation.args.entries()) {
      const label = labelBlock(String(place + 1), 'note', style.widthOf);
      edges.push({ from, to: placeOf(arg, relation), label, isDashed: true });
    }
  }
  return graphPicture(nodes, edges);
}
