import type { GrammarSettings } from '../../../core/grammars';
import { updateProject, updateSession, useProject } from '../../project/store';
import { Check, Dialog, keysOf, Select } from '../../ui';

const PRUNINGS = {
  automatic: 'Treebank grammars only',
  narrow: 'Narrow: fastest',
  normal: 'Normal',
  wide: 'Wide: more parses',
  none: 'None: exact, and slow',
};

export function SettingsDialog({ onClose }: { onClose(): void }) {
  const { settings = {}, session } = useProject();
  const set = (change: GrammarSettings) => updateProject({ settings: { ...settings, ...change } });
  return (
    <Dialog title="Parser settings" onClose={onClose}>
      <label className="row">
        <span className="grow">Axiom: the category of a whole sentence</span>
        <input
          size={12}
          placeholder="automatic"
          value={settings.axiom ?? ''}
          onChange={({ target }) => set({ axiom: target.value.trim() || undefined })}
        />
      </label>
      <label className="row">
        <span className="grow">TT-MCTAG: the most arguments pending at once (k)</span>
        <input
          size={12}
          inputMode="numeric"
          placeholder="no limit"
          value={settings.pendingLimit ?? ''}
          onChange={({ target }) =>
            set({ pendingLimit: /^\d+$/.test(target.value) ? Number(target.value) : undefined })
          }
        />
      </label>
      <div className="row">
        <span className="grow">Pruning of a weighted grammar</span>
        <Select
          label="Pruning"
          value={settings.pruning ?? 'automatic'}
          options={keysOf(PRUNINGS)}
          titleOf={(beam) => PRUNINGS[beam]}
          onChange={(beam) => set({ pruning: beam === 'automatic' ? undefined : beam })}
        />
      </div>
      <Check isOn={settings.polarityFilter ?? true} onChange={(polarityFilter) => set({ polarityFilter })}>
        Use the polarity filter, which affects only the speed
      </Check>
      <Check isOn={settings.typeCheck ?? true} onChange={(typeCheck) => set({ typeCheck })}>
        Check a metagrammar’s features and constants against their declarations
      </Check>
      <Check isOn={session?.robust ?? true} onChange={(robust) => updateSession({ robust })}>
        Robust mode: if there is no parse, show derivations that fail only on features
      </Check>
    </Dialog>
  );
}
