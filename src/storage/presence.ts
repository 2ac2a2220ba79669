// Which tabs are open. Each holds a lock for as long as it lives, and answers a roll call where there are no locks.

export const TAB = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The prefix of a tab's lock, which must differ from that of a project's lock. */
const LOCK_PREFIX = 'espalier-tab ';
const ROLL_CALL = 'who is there?';
const ROLL_CALL_MS = 500;

const channel = new BroadcastChannel('espalier-tabs');
channel.addEventListener('message', ({ data }) => data === ROLL_CALL && channel.postMessage(TAB));
navigator.locks?.request(LOCK_PREFIX + TAB, () => new Promise(() => {})).catch(() => {});

async function callRoll(): Promise<string[]> {
  const answers: string[] = [];
  const note = ({ data }: MessageEvent<string>) => answers.push(data);
  channel.addEventListener('message', note);
  channel.postMessage(ROLL_CALL);
  await new Promise((resolve) => setTimeout(resolve, ROLL_CALL_MS));
  channel.removeEventListener('message', note);
  return answers;
}

/** The other tabs of this browser that have Espalier open. */
export async function presentTabs(): Promise<string[]> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  if (!locks) return callRoll();
  const names = (locks.held ?? []).map(({ name = '' }) => name);
  return names.filter((name) => name.startsWith(LOCK_PREFIX)).map((name) => name.slice(LOCK_PREFIX.length));
}
