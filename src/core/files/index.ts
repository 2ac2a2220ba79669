export { type FileKind, kindOf } from './kinds';
export { grammarOwning, isSuite } from './roles';
