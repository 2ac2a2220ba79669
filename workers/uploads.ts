import { packArchive } from '../src/core/project/archive';
import { openUploads } from '../src/core/project/uploads';

export const uploads = { openUploads, packArchive };
