import * as v from 'valibot';
import { scoreSettingsSchema } from '../../core/project/schema';
import { describeSettings, PRESETS, type ScoreSettings } from '../../core/scoring';
import { useProject } from '../project/store';
import { runCommand } from '../shell/commands';
import { readUploads, uploadsOf } from '../shell/opening';
import { Button, Check, Dialog, keysOf, NumberInput, pickFiles } from '../ui';
import { applyPrmFile, updateScoring } from './store';

const SWITCHES = {
  labelled: 'Compare labels',
  keepFunctionTags: 'Keep function tags, such as -SBJ',
  keepTraces: 'Keep traces',
  mergeUnaries: 'Merge duplicate unary nodes',
  keepRoot: 'Count a root wrapper as a bracket',
  findsPunctuation: 'Also leave out the tags that the gold gives to punctuation',
  deletePunctuationWords: 'Also leave out punctuation by its spelling',
  deletesByOwnTags: 'Find punctuation by each tree’s own tags, as EVALB does',
};

const PRESET_TITLES = {
  standard: 'Standard',
  'clegg-shepherd': 'Clegg and Shepherd',
  collins: 'COLLINS.prm',
  unlabelled: 'Unlabelled',
  'all-tokens': 'All tokens',
};

const isSame = (a: ScoreSettings, b: ScoreSettings) =>
  describeSettings(a) === describeSettings(b) && !a.findsPunctuation === !b.findsPunctuation;

const wordsIn = (text: string) => text.split(/\s+/).filter(Boolean);
const groupsIn = (text: string) =>
  text
    .split(';')
    .map(wordsIn)
    .filter((group) => group.length > 1);

export function PreparationDialog({ settings: inUse, onClose }: { settings: ScoreSettings; onClose(): void }) {
  const settings: ScoreSettings = useProject().scoring?.settings ?? inUse;
  const set = (change: Partial<ScoreSettings>) =>
    updateScoring({ settings: v.parse(scoreSettingsSchema, { ...settings, ...change }) });
  const field = (
    label: string,
    placeholder: string,
    value: string,
    change: (text: string) => Partial<ScoreSettings>,
  ) => (
    <label className="row">
      <span className="grow">{label}</span>
      <input
        key={value}
        size={28}
        defaultValue={value}
        placeholder={placeholder}
        onBlur={({ target }) => target.value !== value && set(change(target.value))}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </label>
  );
  const loadPrm = async () => {
    const [file] = (await readUploads(uploadsOf(await pickFiles('one')))).files;
    if (file) await applyPrmFile(file);
  };
  return (
    <Dialog title="Scoring settings" onClose={onClose}>
      <div className="row wrap">
        {keysOf(PRESET_TITLES).map((name) => (
          <Button
            key={name}
            aria-pressed={isSame(PRESETS[name], settings)}
            onClick={() => updateScoring({ settings: v.parse(scoreSettingsSchema, PRESETS[name]) })}
          >
            {PRESET_TITLES[name]}
          </Button>
        ))}
        <Button onClick={() => runCommand({ run: loadPrm })}>An EVALB .prm file…</Button>
      </div>
      <div>
        {keysOf(SWITCHES).map((name) => (
          <Check key={name} isOn={settings[name] ?? false} onChange={(isOn) => set({ [name]: isOn })}>
            {SWITCHES[name]}
          </Check>
        ))}
      </div>
      {field('Deleted labels and punctuation tags', 'none', settings.deletedLabels.join(' '), (text) => ({
        deletedLabels: wordsIn(text),
      }))}
      {field('Deleted words', 'none', settings.deletedWords?.join(' ') ?? '', (text) => ({
        deletedWords: wordsIn(text),
      }))}
      {field(
        'Equal labels',
        'ADVP PRT; NP NX',
        settings.equalLabels.map((group) => group.join(' ')).join('; '),
        (text) => ({ equalLabels: groupsIn(text) }),
      )}
      {field(
        'Near labels, with their leaf-ancestor cost',
        'S SBAR 0.5; NP NX 0.2',
        settings.nearLabels?.map(({ labels, cost }) => [...labels, cost].join(' ')).join('; ') ?? '',
        (text) => ({
          nearLabels: groupsIn(text).map((group) => {
            const cost = Number(group.at(-1));
            return cost >= 0 ? { labels: group.slice(0, -1), cost: Math.min(1, cost) } : { labels: group, cost: 0.5 };
          }),
        }),
      )}
      <div className="row">
        <span className="grow">Longest sentence, in tokens</span>
        <NumberInput
          label="Longest sentence"
          placeholder="any"
          value={settings.maxLength}
          onChange={(maxLength) => set({ maxLength })}
        />
      </div>
    </Dialog>
  );
}
