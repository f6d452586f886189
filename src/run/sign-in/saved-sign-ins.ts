import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { lazy } from '../../base/library.js';
import type { RoleReference } from '../../plan/plan.js';
import type { SessionStorage } from './session-storage.js';

const lockfile = lazy<typeof import('proper-lockfile')>('proper-lockfile');

export interface SignedIn {
  storage: Awaited<ReturnType<BrowserContext['storageState']>>;
  headers: Record<string, string>;
  /** Session storage is saved separately, because Playwright's storage state leaves it out. */
  session?: SessionStorage;
}

/** A role signs in once for all workers: the first to ask does it, while the others wait. */
export async function savedSignIn(
  folder: string,
  role: RoleReference,
  baseURL: string | undefined,
  signIn: () => Promise<SignedIn>,
): Promise<SignedIn> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const file = path.join(
    folder,
    `${createHash('sha256').update(`${role.name}\0${baseURL}`).digest('hex').slice(0, 16)}.json`,
  );
  const retries = { forever: true, minTimeout: 20, maxTimeout: 100 };
  const release = await lockfile().lock(file, {
    realpath: false,
    retries,
    onCompromised: () => undefined,
  });
  try {
    const saved = await readFile(file, 'utf8').then(
      (text) => JSON.parse(text) as SignedIn & { savedAt: number },
      () => undefined,
    );
    if (saved && Date.now() < expiry(saved, role)) return saved;
    const fresh = await signIn();
    await writeFile(file, JSON.stringify({ ...fresh, savedAt: Date.now() }), { mode: 0o600 });
    return fresh;
  } finally {
    await release().catch(() => undefined);
  }
}

/**
 * A sign-in ends with the role's `maxAge`, its first cookie or its first JSON web token, whichever expires first. It is
 * given up a little earlier, so that a scenario has time to use it.
 */
function expiry(
  { storage, headers, session, savedAt }: SignedIn & { savedAt: number },
  { maxAge }: RoleReference,
): number {
  const tokens =
    JSON.stringify([storage, headers, session]).match(/(?<=eyJ[\w-]+\.)eyJ[\w-]+/g) ?? [];
  const ends = [
    ...storage.cookies.map(({ expires }) => expires),
    ...tokens.map((claims) =>
      Number(/"exp": *(\d+)/.exec(Buffer.from(claims, 'base64url').toString())?.[1]),
    ),
  ].filter((seconds) => seconds > 0);
  const lifetime = Math.min(
    (maxAge ?? Infinity) * 1000,
    ...ends.map((seconds) => seconds * 1000 - savedAt),
  );
  return savedAt + lifetime - Math.min(30_000, lifetime / 2);
}
