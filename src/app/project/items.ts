import { useEffect } from 'react';
import * as v from 'valibot';
import { create } from 'zustand';
import { erase, load, newId, save } from './database';
import { itemSchema } from './schema';
import { currentProject, useProjects } from './store';

type Item = v.InferOutput<typeof itemSchema>;

/** A store for the open project's items of one kind. They are loaded when they are first wanted. */
export function itemStore<T extends Item>(kind: string, schema: v.GenericSchema<T>) {
  const useStore = create<{ project?: string; items: T[] }>(() => ({ items: [] }));
  let opening: { project: string; done: Promise<void> } | undefined;

  async function all(): Promise<T[]> {
    const { id: project } = currentProject();
    if (opening?.project !== project) {
      const done = load('items', itemSchema, project).then(({ records }) => {
        const items = records.filter((record): record is T => record.kind === kind && v.is(schema, record));
        if (opening?.project === project)
          useStore.setState({ project, items: items.sort((a, b) => a.created - b.created) });
      });
      opening = { project, done };
    }
    await opening.done;
    return useStore.getState().items;
  }

  function put(item: T): void {
    save('items', [item]);
    if (useStore.getState().project !== item.project) return;
    useStore.setState(({ items }) => ({
      items: [...items.filter(({ id }) => id !== item.id), item].sort((a, b) => a.created - b.created),
    }));
  }

  return {
    all,
    put,
    /** Nothing until they are loaded. */
    useAll(): T[] | undefined {
      const open = useProjects((projects) => projects.open?.id);
      useEffect(() => void all(), [open]);
      return useStore(({ project, items }) => (project === open ? items : undefined));
    },
    async add(content: Pick<Item, 'name'> & Partial<T>): Promise<T> {
      const { id: project } = currentProject();
      const created = Math.max(Date.now(), ((await all()).at(-1)?.created ?? 0) + 1);
      const item = v.parse(schema, { ...content, id: newId(), project, kind, created });
      put(item);
      return item;
    },
    remove(item: T): void {
      erase('items', [item.id]);
      useStore.setState(({ items }) => ({ items: items.filter(({ id }) => id !== item.id) }));
    },
  };
}
