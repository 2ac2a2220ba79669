import { expose } from 'comlink';
import { documents } from './documents';
import { grammarFiles } from './grammar-files';
import { grammarPreview } from './grammar-preview';
import { language } from './language';
import { reviewChoosing } from './review-choosing';
import { scoring } from './scoring';
import { sharing } from './sharing';
import { storage } from './storage';
import { testing } from './testing';
import { uploads } from './uploads';

const api = {
  ...documents,
  ...testing,
  ...scoring,
  ...reviewChoosing,
  ...grammarFiles,
  ...grammarPreview,
  ...language,
  ...uploads,
  ...sharing,
  ...storage,
};

export type Api = typeof api;

expose(api);
