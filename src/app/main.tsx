import { createRoot } from 'react-dom/client';
import { tabStore } from './project/database';
import { prepareStore } from './project/migration';
import { useProjects } from './project/store';
import { documentInAddress, rememberPlaces } from './shell/place';
import { isAtLink, openLink } from './shell/sharing';
import { registerServiceWorker } from './shell/updating';
import './styles/tokens.css';
import './styles/base.css';
import { openLastProject } from './project/projects';
import { App } from './shell/App';
import { applyTheme } from './shell/theme';
import { notifyFailure } from './ui';
import { welcomeNewcomer } from './welcome/examples';
import { dismissWelcomeOverWork } from './welcome/store';

const hasProject = () => useProjects.getState().open !== undefined;

async function openFirstProject(): Promise<void> {
  if (!hasProject()) await welcomeNewcomer().catch(notifyFailure);
  if (hasProject()) return;
  await openLastProject(documentInAddress());
  dismissWelcomeOverWork();
}

applyTheme();
registerServiceWorker();
rememberPlaces();
const storeIsReady = prepareStore(tabStore.ownership);
const followLink = () => storeIsReady.then(() => (isAtLink() ? openLink().catch(notifyFailure) : undefined));
followLink().then(openFirstProject).catch(notifyFailure);
addEventListener('hashchange', followLink);
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
