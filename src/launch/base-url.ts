import type { ChosenEnvironment } from '../catalog/environment.js';
import type { RunSettings } from '../run/settings/settings.js';
import { expandVariables } from '../run/settings/variables.js';

/** A flag wins over the config. Where neither gives the app's address, it is that of the first web server. */
export function baseUrlOf(
  settings: RunSettings,
  environment: ChosenEnvironment,
): string | undefined {
  if (settings.baseURL !== undefined) return settings.baseURL;
  const { baseURL, use, webServer } = expandVariables({ ...environment }, environment);
  const [server] = [webServer || []].flat();
  const ofServer = server?.port
    ? `http://localhost:${server.port}`
    : server?.url && new URL(server.url).origin;
  return baseURL ?? use?.baseURL ?? ofServer;
}
