/**
 * The name of a symbol is `[@]LABEL[~mark...][>sibling][^parent]`. An `@` makes it a step of a binarised rule, which
 * no tree shows. Those four signs and white space are written as `%` and four hexadecimal digits inside a label.
 */

export const ROOT = 'ROOT';

export const escapeLabel = (label: string) =>
  label.replace(/[@~>^%\s]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const isHidden = (name: string) => name.startsWith('@');

/** Without marks, sibling and parent. */
export const coarseName = (name: string) => name.replace(/(?!^)[~>^].*/, '');

export const labelOf = (name: string) =>
  coarseName(name).replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

export const withoutParent = (name: string) => name.replace(/(?!^)\^.*/, '');

export const withoutSibling = (name: string) => name.replace(/(?!^)[>^].*/, '');
