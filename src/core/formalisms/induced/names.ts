/**
 * The name of a symbol is `[@]LABEL[~mark][^subcategory]`. An `@` makes it a step of a binarised rule, which no tree
 * shows. Those signs and white space are written as `%` and four hexadecimal digits inside a label.
 */

export const ROOT = 'ROOT';

export const escapeLabel = (label: string) =>
  label.replace(/[@~>^%\s]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const isHidden = (name: string) => name.startsWith('@');

export const labelOf = (name: string) =>
  name
    .replace(/(?!^)[~^].*/, '')
    .replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

export const withoutSubcategory = (name: string) => name.replace(/(?!^)\^.*/, '');
