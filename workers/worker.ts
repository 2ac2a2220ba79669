import { expose } from 'comlink';
import { documents } from './documents';
import { folders } from './folder';
import { grammarFiles } from './grammar-files';
import { grammarPreview } from './grammar-preview';
import { language } from './language';
import { reviewChoosing } from './review-choosing';
import { scoring } from './scoring';
import { sharing } from './sharing';
import { testing } from './testing';
import { uploads } from './uploads';
import { versions } from './versions';

const api = {
  ...documents,
  ...testing,
  ...scoring,
  ...reviewChoosing,
  ...grammarFiles,
  ...grammarPreview,
  ...language,
  ...uploads,
  ...versions,
  ...sharing,
  ...folders,
};

export type Api = typeof api;

expose(api);
