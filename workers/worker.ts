import { expose } from 'comlink';
import { packLink, unpackLink } from '../src/core/project/links';
import { consistency } from './consistency';
import { correcting } from './correcting';
import { documents } from './documents';
import { grammarFiles } from './grammar-files';
import { grammarPreview } from './grammar-preview';
import { language } from './language';
import { overview } from './overview';
import { reviewChoosing } from './review-choosing';
import { scoring } from './scoring';
import { storage } from './storage';
import { testing } from './testing';
import { uploads } from './uploads';

const api = {
  ...documents,
  ...correcting,
  ...consistency,
  ...testing,
  ...scoring,
  ...reviewChoosing,
  ...grammarFiles,
  ...grammarPreview,
  ...overview,
  ...language,
  ...uploads,
  ...storage,
  packLink,
  unpackLink,
};

export type Api = typeof api;

expose(api);
