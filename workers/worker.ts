import { expose } from 'comlink';
import { documents } from './documents';
import { grammarPreview } from './grammar-preview';
import { uploads } from './uploads';

const api = { ...documents, ...grammarPreview, ...uploads };

export type Api = typeof api;

expose(api);
