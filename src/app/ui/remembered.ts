import { createContext, useContext, useState } from 'react';

export type Setting = string | boolean;

/** Where the views below it keep their settings. */
export const Memory = createContext<
  { settings: Record<string, Setting>; remember(name: string, value: Setting): void } | undefined
>(undefined);

/** A setting that is unset, or one of `values`. Outside a `Memory` it lasts as long as its view. */
export function useRemembered<T extends Setting>(name: string, values: readonly T[]) {
  const memory = useContext(Memory);
  const [own, setOwn] = useState<T>();
  if (!memory) return [own, setOwn] as const;
  const stored = values.find((value) => value === memory.settings[name]);
  return [stored, (value: T) => memory.remember(name, value)] as const;
}
