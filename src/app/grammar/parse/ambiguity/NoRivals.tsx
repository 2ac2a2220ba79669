import type { Preview } from '../../../../core/grammars';
import { Empty } from '../../../ui';

/** What stands in for a view of several parses while there are not several. */
export function whyNoRivals({ status, count }: Preview) {
  if (status !== 'parsed')
    return <Empty title="No parse">When a sentence has several parses, this shows how they differ.</Empty>;
  if (count === 1n)
    return <Empty title="One parse">When a sentence has several parses, this shows how they differ.</Empty>;
  return undefined;
}
