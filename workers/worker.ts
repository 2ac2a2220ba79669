import { expose } from 'comlink';
import { documents } from './documents';
import { grammarFiles } from './grammar-files';
import { grammarPreview } from './grammar-preview';
import { language } from './language';
import { uploads } from './uploads';

const api = { ...documents, ...grammarFiles, ...grammarPreview, ...language, ...uploads };

export type Api = typeof api;

expose(api);
