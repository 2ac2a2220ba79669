import { readFolder, syncFolder } from '../src/storage/folder';
import { migrateStore, upgradeIfPending } from '../src/storage/migration';
import { earlierVersions, keepVersion } from '../src/storage/versions';

export const storage = { migrateStore, upgradeIfPending, keepVersion, earlierVersions, readFolder, syncFolder };
