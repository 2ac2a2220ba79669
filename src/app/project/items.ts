import { useEffect, useState } from 'react';
import * as v from 'valibot';
import { create } from 'zustand';
import { itemSchema } from '../../core/project/schema';
import { erase, load, newId, save } from './database';
import { currentProject, useProjects } from './store';

type Item = v.InferOutput<typeof itemSchema>;

/** A store for the open project's items of one kind. They are loaded when they are first wanted. */
export function itemStore<T extends Item>(kind: string, schema: v.GenericSchema<T>) {
  const useStore = create<{ opening?: number; items: T[] }>(() => ({ items: [] }));
  let loading: { opening: number; done: Promise<void> } | undefined;

  async function all(): Promise<T[]> {
    const { opening } = useProjects.getState();
    if (loading?.opening !== opening) {
      const done = load(currentProject().id, 'items', itemSchema).then((records) => {
        const items = records.filter((record): record is T => record.kind === kind && v.is(schema, record));
        if (loading?.opening === opening)
          useStore.setState({ opening, items: items.sort((a, b) => a.created - b.created) });
      });
      loading = { opening, done };
    }
    await loading.done.catch((error) => {
      loading = undefined;
      throw error;
    });
    return useStore.getState().items;
  }

  function put(item: T): void {
    save(item.project, 'items', [item]);
    if (currentProject().id !== item.project) return;
    useStore.setState(({ items }) => ({
      items: [...items.filter(({ id }) => id !== item.id), item].sort((a, b) => a.created - b.created),
    }));
  }

  return {
    all,
    put,
    /** Gives no items until they are loaded. A failure to load them is thrown, for the view's boundary to show. */
    useAll(): T[] | undefined {
      const open = useProjects(({ opening }) => opening);
      const [failure, setFailure] = useState<unknown>();
      useEffect(() => void all().catch(setFailure), [open]);
      const loaded = useStore(({ opening, items }) => (opening === open ? items : undefined));
      if (failure) throw failure;
      return loaded;
    },
    async add(content: Pick<Item, 'name'> & Partial<T>): Promise<T> {
      const { id: project } = currentProject();
      const created = Math.max(Date.now(), ((await all()).at(-1)?.created ?? 0) + 1);
      const item = v.parse(schema, { ...content, id: newId(), project, kind, created });
      put(item);
      return item;
    },
    remove(item: T): void {
      erase(item.project, 'items', [item.id]);
      useStore.setState(({ items }) => ({ items: items.filter(({ id }) => id !== item.id) }));
    },
  };
}
