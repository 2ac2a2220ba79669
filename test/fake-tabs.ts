// Tabs of one browser, for unit tests. They share the store, the locks and the channels.
import { vi } from 'vitest';
import { TabStore } from '../src/storage/tab-store';
import { fakeLocks } from './fake-locks';
import { resetStore } from './fake-store';

let channels = [];

class FakeChannel extends EventTarget {
  isDeaf = false;
  private readonly all = channels;

  constructor() {
    super();
    this.all.push(this);
  }

  postMessage(data) {
    for (const other of this.all.filter((channel) => channel !== this && !channel.isDeaf))
      setImmediate(() => other.dispatchEvent(new MessageEvent('message', { data })));
  }
}

/** Timers stand still until `passTime` is called. A page that is not served over HTTPS has no locks. */
export async function startBrowser({ hasLocks = true } = {}) {
  await resetStore();
  channels = [];
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.stubGlobal('BroadcastChannel', FakeChannel);
  vi.stubGlobal('navigator', { locks: hasLocks ? fakeLocks() : undefined });
}

export function closeBrowser() {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
}

/** Lets the store and the channels do all that they can, and then the clock go on. */
export async function passTime(ms = 0) {
  for (let left = ms; left >= 0; left -= 100) {
    for (let turn = 0; turn < 100; turn++) await new Promise((resolve) => setImmediate(resolve));
    if (left > 0) await vi.advanceTimersByTimeAsync(100);
  }
}

/** A tab's store, with all that it has told the screen. */
export function openTab() {
  const told = { states: [], lost: [], unsaved: [] };
  const store = new TabStore({
    onState: ({ status }) => told.states.push(status),
    onLost: (project) => told.lost.push(project),
    onUnsaved: (unsaved) => told.unsaved.push(unsaved),
  });
  const channel = channels.at(-1);
  return { store, ...told, stopListening: () => Object.assign(channel, { isDeaf: true }) };
}
