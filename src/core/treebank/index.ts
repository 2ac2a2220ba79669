export { looksLikePenn, type PennEntry, type PennFile, readPenn } from './penn-read';
export { writePenn } from './penn-write';
