import type { APIRequestContext, BrowserContext, Dialog, Page, TestInfo } from '@playwright/test';
import type { EventEmitter } from 'node:events';
import { translate } from '../base/reasons.js';
import type { CheckSettings } from '../catalog/config-types.js';
import type { RunningScenario, SeenDialog } from '../catalog/context.js';
import { activity } from '../page/activity/activity.js';
import { arrivals } from '../page/arrivals.js';
import { fullAddress } from '../page/full-address.js';
import { leaving } from '../page/navigate.js';
import type { Host } from './host.js';
import type { SignedIn } from './sign-in/saved-sign-ins.js';
import { restoreSessionStorage, sessionStorageOf } from './sign-in/session-storage.js';
import { dialogs } from './state/dialogs.js';
import { errorLog } from './state/error-log.js';

/** A user of the app is a role, or whoever the scenario starts as. */
interface User {
  page?: Page;
  request?: APIRequestContext;
  storage?: SignedIn['storage'];
  headers: Record<string, string>;
}

/** This holds the browser contexts, request contexts and shared state of one scenario. */
export class BrowserState implements RunningScenario {
  lastActionDuration: number | undefined;
  /** If this is set, a dialog that no step has claimed stays open for a step that the author has yet to type. */
  onDialogWaiting: (() => void) | undefined;
  /** During a recording, dialogs are left for the person to answer. */
  isDrivenByPerson = false;
  private waitingDialog: Dialog | undefined;
  readonly cleanUps: (() => unknown)[] = [];
  private user: User;
  private readonly roles = new Map<string, User>();
  private readonly states = new Map<unknown, unknown>();
  private readonly contexts: BrowserContext[] = [];
  private readonly contextActions: ((context: BrowserContext) => unknown)[] = [];
  private readonly closers: (() => unknown)[] = [];
  private readonly claims: { accept: boolean; text?: string; seen: SeenDialog | undefined }[] = [];
  private readonly unanswered: SeenDialog[] = [];

  constructor(
    private readonly host: Host,
    readonly root: string,
    readonly file: string,
    readonly settings: CheckSettings,
  ) {
    this.user = { page: host.page, headers: {} };
    if (host.page) this.watch(host.page.context());
  }

  get page(): Page {
    if (!this.user.page)
      throw new Error(
        'This keyword uses the page, but declares "browser: false". Remove that declaration.',
      );
    return this.user.page;
  }

  get hasPage(): boolean {
    return this.user.page !== undefined && !this.user.page.isClosed();
  }

  get headers(): Record<string, string> {
    return this.user.headers;
  }

  get browserName(): string {
    return this.host.browserName;
  }

  get browserLabel(): string {
    return this.host.browserLabel ?? this.browserName;
  }

  get unappliedOptions(): Map<string, string> {
    return this.host.unappliedOptions ?? new Map();
  }

  get testInfo(): TestInfo | undefined {
    return this.host.testInfo;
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
    this.user.page = page;
  }

  async request(): Promise<APIRequestContext> {
    const { user } = this;
    if (user.page) return user.page.context().request;
    if (!user.request) {
      const request = (user.request = await this.host.request.newContext({
        ...this.host.contextOptions,
        ...(user.storage && { storageState: user.storage }),
      }));
      this.closers.push(() => request.dispose());
    }
    return user.request;
  }

  url(path: string): string {
    return fullAddress(path, this.host.baseURL, this.root);
  }

  claimDialog(answer: { accept: boolean; text?: string }): { seen: SeenDialog | undefined } {
    const claim = { ...answer, seen: undefined };
    this.claims.push(claim);
    const { waitingDialog } = this;
    this.waitingDialog = this.state(dialogs).open = undefined;
    if (waitingDialog) this.answer(waitingDialog);
    return claim;
  }

  /** A step that has failed must not answer a later dialog. */
  dropDialogClaims(): void {
    this.claims.length = 0;
    this.state(dialogs).coming.length = 0;
  }

  refuseUnansweredDialogs(): void {
    const [dialog] = this.unanswered.splice(0);
    if (!dialog) return;
    throw new Error(
      translate`A dialog (${dialog.type}) said "${dialog.message}", and no step answers it. Add "I accept the dialog" or "I dismiss the dialog" after the step that opens it.`,
    );
  }

  /** The first role takes over the scenario's own browser context; each further one gets another. */
  async become(role: string, signIn: () => Promise<SignedIn>): Promise<void> {
    const known = this.roles.get(role);
    if (known) return void (this.user = known);
    const { storage, headers, session } = await signIn();
    let { page } = this.user;
    if (page && this.roles.size === 0) {
      const context = page.context();
      if (storage.origins.length > 0)
        await context.setStorageState({ ...storage, cookies: await context.cookies() });
      await context.addCookies(storage.cookies);
    } else if (page) {
      const context = await this.newContext(storage);
      this.closers.push(() => context.close());
      this.watch(context);
      for (const action of this.contextActions) await action(context);
      page = await context.newPage();
    }
    if (page && session) await restoreSessionStorage(page, session);
    const earlierHeaders = this.roles.size === 0 ? this.user.headers : {};
    this.roles.set(
      role,
      (this.user = { page, storage, headers: { ...earlierHeaders, ...headers } }),
    );
  }

  /** Clean-ups act as whoever was acting when they were written. */
  keepUser(): () => void {
    const { user } = this;
    return () => void (this.user = user);
  }

  async newContext(storageState: SignedIn['storage']): Promise<BrowserContext> {
    const browser = this.page.context().browser();
    if (!browser)
      throw new Error(
        translate`Roles need a browser that can open further contexts, and this one is persistent.`,
      );
    return browser.newContext({ ...this.host.contextOptions, storageState });
  }

  async signedIn(): Promise<SignedIn> {
    const storage = await (this.user.page
      ? this.page.context().storageState({ indexedDB: true })
      : (await this.request()).storageState());
    return {
      storage,
      headers: this.headers,
      session: this.user.page && (await sessionStorageOf(this.page)),
    };
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.closers.splice(0).map(async (close) => close()));
  }

  private answer(dialog: Dialog): void {
    if (this.isDrivenByPerson) return;
    const seen = { type: dialog.type(), message: dialog.message() };
    const claim = this.claims.shift();
    const page = dialog.page() as unknown as EventEmitter | null;
    if (!claim && this.host.sharesPage && page?.listenerCount('dialog')) return;
    if (!claim && this.onDialogWaiting) {
      this.waitingDialog = dialog;
      this.state(dialogs).open = seen;
      return this.onDialogWaiting();
    }
    if (!claim) this.unanswered.push(seen);
    if (seen.type === 'beforeunload' && !claim?.accept) this.state(leaving).onRefused?.();
    const answered = claim?.accept
      ? dialog.accept(claim.text ?? dialog.defaultValue())
      : dialog.dismiss();
    void answered.catch(() => undefined).then(() => claim && (claim.seen = seen));
  }

  private watch(context: BrowserContext): void {
    const answer = (dialog: Dialog): void => this.answer(dialog);
    context.on('dialog', answer);
    this.contexts.push(context);
    this.closers.push(
      () => context.off('dialog', answer),
      this.state(activity).watch(context),
      this.state(arrivals).watch(context),
      this.state(errorLog).watch(context, () => this.state(activity).actions),
    );
  }
}
