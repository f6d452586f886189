import { pathToFileURL } from 'node:url';
import type { EventEmitter } from 'node:events';
import type { APIRequestContext, BrowserContext, Dialog, Page, TestInfo } from '@playwright/test';
import type { CheckSettings, RunningScenario, SeenDialog } from '../catalog/context.js';
import type { SignedIn } from './saved-sign-ins.js';
import type { Stage } from './host.js';

/** Someone using the app: a role, or whoever the scenario starts as. */
interface Actor {
  page?: Page;
  request?: APIRequestContext;
  storage?: SignedIn['storage'];
  headers: Record<string, string>;
}

/** The browser contexts, requests and shared state of one scenario. */
export class Session implements RunningScenario {
  lastActionDuration: number | undefined;
  readonly cleanUps: (() => unknown)[] = [];
  private actor: Actor;
  private readonly roles = new Map<string, Actor>();
  private readonly states = new Map<unknown, unknown>();
  private readonly contexts: BrowserContext[] = [];
  private readonly contextActions: ((context: BrowserContext) => unknown)[] = [];
  private readonly closers: (() => unknown)[] = [];
  private readonly claims: { accept: boolean; text?: string; seen: SeenDialog | undefined }[] = [];
  private readonly unanswered: SeenDialog[] = [];

  constructor(
    private readonly stage: Stage,
    readonly root: string,
    readonly file: string,
    readonly settings: CheckSettings,
  ) {
    this.actor = { page: stage.page, headers: {} };
    if (stage.page) this.watch(stage.page.context());
  }

  get page(): Page {
    if (!this.actor.page)
      throw new Error('This keyword uses the page, but declares "browser: false". Remove that declaration.');
    return this.actor.page;
  }

  get hasPage(): boolean {
    return this.actor.page !== undefined && !this.actor.page.isClosed();
  }

  get headers(): Record<string, string> {
    return this.actor.headers;
  }

  get browserName(): string {
    return this.stage.browserName;
  }

  get browserLabel(): string {
    return this.stage.browserLabel ?? this.browserName;
  }

  get unappliedOptions(): Map<string, string> {
    return this.stage.unappliedOptions ?? new Map();
  }

  get testInfo(): TestInfo | undefined {
    return this.stage.testInfo;
  }

  state<T>(create: () => T): T {
    if (!this.states.has(create)) this.states.set(create, create());
    return this.states.get(create) as T;
  }

  afterwards(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  async eachContext(action: (context: BrowserContext) => unknown): Promise<void> {
    this.contextActions.push(action);
    for (const context of this.contexts) await action(context);
  }

  switchTo(page: Page): void {
    this.actor.page = page;
  }

  async request(): Promise<APIRequestContext> {
    const { actor } = this;
    if (actor.page) return actor.page.context().request;
    if (!actor.request) {
      const request = (actor.request = await this.stage.request.newContext(
        actor.storage && { storageState: actor.storage },
      ));
      this.closers.push(() => request.dispose());
    }
    return actor.request;
  }

  url(path: string): string {
    if (/^(?:[a-z][\w+.-]*:\/\/|about:|data:)/i.test(path)) return path;
    if (path.startsWith('file:')) return new URL(path.slice('file:'.length), pathToFileURL(`${this.root}/`)).href;
    const { baseURL } = this.stage;
    if (!baseURL) throw new Error(`"${path}" needs a base URL. Set "baseURL" in the config, or run with --base-url.`);
    return /^[?#]|^$/.test(path) ? baseURL + path : `${baseURL.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`;
  }

  claimDialog(answer: { accept: boolean; text?: string }): { seen: SeenDialog | undefined } {
    const claim = { ...answer, seen: undefined };
    this.claims.push(claim);
    return claim;
  }

  refuseUnansweredDialogs(): void {
    const [dialog] = this.unanswered.splice(0);
    if (!dialog) return;
    throw new Error(
      `A dialog (${dialog.type}) said "${dialog.message}", and no step answers it. Add "I accept the dialog" or "I dismiss the dialog" after the step that opens it.`,
    );
  }

  /** The first role takes over the scenario's own browser context; each further one gets another. */
  async become(role: string, signIn: () => Promise<SignedIn>): Promise<void> {
    const known = this.roles.get(role);
    if (known) return void (this.actor = known);
    const { storage, headers } = await signIn();
    let { page } = this.actor;
    if (page && this.roles.size === 0) {
      const context = page.context();
      if (storage.origins.length > 0) await context.setStorageState({ ...storage, cookies: await context.cookies() });
      await context.addCookies(storage.cookies);
    } else if (page) {
      const context = await this.newContext(storage);
      this.closers.push(() => context.close());
      this.watch(context);
      for (const action of this.contextActions) await action(context);
      page = await context.newPage();
    }
    const earlierHeaders = this.roles.size === 0 ? this.actor.headers : {};
    this.roles.set(role, (this.actor = { page, storage, headers: { ...earlierHeaders, ...headers } }));
  }

  /** Clean-ups act as whoever was acting when they were written. */
  keepActor(): () => void {
    const { actor } = this;
    return () => void (this.actor = actor);
  }

  async newContext(storageState: SignedIn['storage']): Promise<BrowserContext> {
    const browser = this.page.context().browser();
    if (!browser) throw new Error('Roles need a browser that can open further contexts, and this one is persistent.');
    return browser.newContext({ ...this.stage.contextOptions, storageState });
  }

  async signedIn(): Promise<SignedIn> {
    const storage = await (this.actor.page
      ? this.page.context().storageState({ indexedDB: true })
      : (await this.request()).storageState());
    return { storage, headers: this.headers };
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.closers.splice(0).map(async (close) => close()));
  }

  private watch(context: BrowserContext): void {
    const answer = (dialog: Dialog): void => {
      const seen = { type: dialog.type(), message: dialog.message() };
      const claim = this.claims.shift();
      const page = dialog.page() as unknown as EventEmitter | null;
      if (!claim && this.stage.isGuest && page?.listenerCount('dialog')) return;
      if (!claim) this.unanswered.push(seen);
      const answered = claim?.accept ? dialog.accept(claim.text ?? dialog.defaultValue()) : dialog.dismiss();
      void answered.catch(() => undefined).then(() => claim && (claim.seen = seen));
    };
    context.on('dialog', answer);
    this.contexts.push(context);
    this.closers.push(() => context.off('dialog', answer));
  }
}
