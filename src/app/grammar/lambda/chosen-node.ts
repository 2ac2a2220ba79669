import { create } from 'zustand';
import type { PreviewRequest } from '../../../core/grammars';

const useChoice = create<{ parse?: string; node?: number }>(() => ({}));

/** The node whose reductions are shown. It holds while the grammar is edited, and lapses with another parse. */
export function useChosenNode({ sentence, rank }: PreviewRequest) {
  const parse = `${rank} ${sentence}`;
  const node = useChoice((choice) => (choice.parse === parse ? choice.node : undefined));
  return [node, (chosen: number) => useChoice.setState({ parse, node: chosen })] as const;
}
