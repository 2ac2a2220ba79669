export { type FileKind, kindOf } from './kinds';
export { grammarOwning, isSuite, roleAmong } from './roles';
