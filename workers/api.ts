// All that the app may import of the workers. It is types alone, so none of their code gets into the page.
export type { Sources } from './documents';
export type { ProjectFiles } from './language';
export type { StudyRequest } from './scoring';
export type { Api } from './worker';
