import type { AnyKeyword } from '../catalog/define.js';
import { accessibility } from './accessibility.js';
import { apiRequests } from './api-requests.js';
import { apiResponses } from './api-responses.js';
import { clipboard } from './clipboard.js';
import { clockSteps } from './clock.js';
import { columns } from './columns.js';
import { consoleSteps } from './console.js';
import { dialogSteps } from './dialogs.js';
import { disclosures } from './disclosures.js';
import { emulation } from './emulation.js';
import { fields } from './fields.js';
import { files } from './files.js';
import { mailSteps } from './mail.js';
import { memory } from './memory.js';
import { mocks } from './mocks.js';
import { navigation } from './navigation.js';
import { numbers } from './numbers.js';
import { offline } from './offline.js';
import { options } from './options.js';
import { performanceSteps } from './performance.js';
import { pointer } from './pointer.js';
import { properties } from './properties.js';
import { repeating } from './repeating.js';
import { rows } from './rows.js';
import { scenarioSteps } from './scenario.js';
import { sliders } from './sliders.js';
import { states } from './states.js';
import { storage } from './storage.js';
import { tabs } from './tabs.js';
import { text } from './text.js';
import { traffic } from './traffic.js';
import { validity } from './validity.js';
import { visual } from './visual.js';
import { webApp } from './web-app.js';

const topics = {
  Navigation: navigation,
  Pointer: pointer,
  'Banners and waiting': repeating,
  'Fields and controls': [...fields, ...validity, ...sliders, ...options, ...disclosures],
  'Element states': states,
  'Text and numbers': [...text, ...numbers],
  'Element properties': properties,
  'Lists and tables': [...rows, ...columns],
  Files: files,
  Email: mailSteps,
  'Dialogs and tabs': [...dialogSteps, ...tabs],
  'The browser': [...emulation, ...clockSteps, ...storage, ...clipboard, ...consoleSteps],
  'Values, roles and clean-up': [...memory, ...scenarioSteps],
  API: [...apiRequests, ...apiResponses],
  'Mocks and traffic': [...mocks, ...traffic],
  'Visual checks': visual,
  Accessibility: accessibility,
  Performance: performanceSteps,
  'Offline and installable apps': [...offline, ...webApp],
};

export const keywordsByTopic = topics as unknown as Record<string, AnyKeyword[]>;

export const builtInKeywords = Object.values(keywordsByTopic).flat();
