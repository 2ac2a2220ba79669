// A tab whose lock is stolen runs on, so a lock cannot keep it from writing. Each opening of a project is therefore a
// numbered turn, and every write checks, in its own transaction, that no later turn has begun.
import { inTransaction, type Transaction, TURNS_STORE } from './connection';

async function latestTurn(transaction: Transaction, project: string): Promise<number> {
  const record: { turn?: unknown } | undefined = await transaction.objectStore(TURNS_STORE).get(project);
  return typeof record?.turn === 'number' ? record.turn : 0;
}

export class Turns {
  /** This tab's last turn at each project. */
  private readonly own = new Map<string, number>();

  /** Begins a turn. `onOvertaken` is called first if another tab has had the project since this tab's last turn. */
  async take(project: string, onOvertaken: () => void): Promise<void> {
    const last = this.own.get(project) ?? 0;
    // The clock orders the turns that a full store could not note.
    let turn = Math.max(Date.now(), last);
    await inTransaction([TURNS_STORE], async (transaction) => {
      const latest = await latestTurn(transaction, project);
      if (latest > last) onOvertaken();
      turn = Math.max(turn, latest + 1);
      this.own.set(project, turn);
      await this.confirm(transaction, project);
    }).catch(() => {
      // The first write notes the turn, or reports that the store refuses.
      this.own.set(project, turn);
    });
  }

  /** Whether this tab may write to the project in this transaction. */
  async confirm(transaction: Transaction, project: string): Promise<boolean> {
    const latest = await latestTurn(transaction, project);
    const turn = this.own.get(project) ?? 0;
    if (turn > latest) await transaction.objectStore(TURNS_STORE).put({ id: project, turn });
    return turn >= latest;
  }
}
