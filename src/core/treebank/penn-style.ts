import type { Tree } from '../tree';
import { writePenn } from './penn-write';

export const writeInStyleOf = (tree: Tree, _source: string): string => writePenn(tree);
