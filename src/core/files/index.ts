export { type FileKind, kindOf } from './kinds';
