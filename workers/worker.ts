import { expose } from 'comlink';
import { documents } from './documents';
import { grammarFiles } from './grammar-files';
import { grammarPreview } from './grammar-preview';
import { uploads } from './uploads';

const api = { ...documents, ...grammarFiles, ...grammarPreview, ...uploads };

export type Api = typeof api;

expose(api);
