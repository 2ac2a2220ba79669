import * as v from 'valibot';
import { itemSchema } from '../../core/project/schema';
import type { SourceFile } from '../../core/text';
import { itemStore } from '../project/items';
import { uniqueName } from '../project/store';
import { navigate } from '../shell/route';

/** Raw texts to mine. */
export const corpora = itemStore('corpus', v.looseObject({ ...itemSchema.entries, text: v.string() }));

export async function addCorpus({ name, text }: SourceFile): Promise<void> {
  const { id } = await corpora.add({ name: uniqueName(name, await corpora.all()), text });
  navigate('test', ['mining', id]);
}
