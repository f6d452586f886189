// A person adds checks from this small bar. The app can neither read it nor hear its events.
import type { Picking } from '../../../shared/authoring-protocol.js';
import { matchesCss } from '../../dom/properties.js';

export type BarCommand = NonNullable<Picking> | 'finish' | 'move';

const buttons: [BarCommand, string][] = [
  ['content', 'Check content'],
  ['visible', 'Check visible'],
  ['finish', 'Finish'],
  ['move', '⇅'],
];

// Styles are set on each element, which a Content-Security-Policy allows.
const barStyle = `display: flex; align-items: center; gap: 6px; padding: 6px 8px 6px 12px; border-radius: 20px; background: #212529; color: #fff;
  font: 13px/1 system-ui, sans-serif; box-shadow: 0 2px 8px #0006; white-space: nowrap; user-select: none`;
const buttonStyle = 'padding: 7px 10px; border-radius: 14px; background: #495057; cursor: pointer';

const noticeStyle = `position: absolute; translate: -50%; width: max-content; max-width: min(560px, 90vw); padding: 8px 12px; border-radius: 8px;
  background: #fff3bf; color: #212529; font: 13px/1.4 system-ui, sans-serif; box-shadow: 0 2px 8px #0006; pointer-events: none`;
/** A notice shows for this many milliseconds. */
const noticeTime = 8_000;

function styled(tag: string, style: string, text = ''): HTMLElement {
  const element = document.createElement(tag);
  element.style.cssText = style;
  element.textContent = text;
  return element;
}

export class Bar {
  private readonly host = styled(
    'readthrough-bar',
    'all: initial; position: fixed; inset: auto auto 8px 50%; translate: -50%; z-index: 2147483647',
  );
  private readonly status = styled('span', 'width: 104px');
  private readonly buttons = new Map(
    buttons.map(([command, label]) => [command, styled('span', buttonStyle, label)]),
  );
  private readonly notice = styled('div', noticeStyle);
  private noticeTimer: number | undefined;
  private outline: Animation | undefined;
  private isAtTop = false;

  constructor() {
    const bar = styled('div', barStyle);
    bar.append(styled('span', 'color: #ff6b6b', '●'), this.status, ...this.buttons.values());
    this.host.attachShadow({ mode: 'closed' }).append(bar, this.notice);
    this.notice.hidden = true;
    this.host.popover = 'manual';
    this.showPicking(undefined);
  }

  /** The bar must also show after the app has replaced the document's content, or opened a dialog above it. */
  keepOnTop(): void {
    if (window !== top || document.readyState === 'loading') return;
    if (!this.host.isConnected) document.documentElement.append(this.host);
    if (matchesCss(this.host, ':popover-open') && document.querySelector(':modal'))
      this.host.hidePopover();
    if (!matchesCss(this.host, ':popover-open')) this.host.showPopover();
  }

  remove(): void {
    this.host.remove();
    this.mark(undefined);
  }

  /** The command is found by the pointer's place, since a modal dialog keeps events from all that is outside it. */
  commandAt(event: MouseEvent): BarCommand | 'none' | undefined {
    const isOver = (element: Element): boolean => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return (
        event.clientX >= left &&
        event.clientX < right &&
        event.clientY >= top &&
        event.clientY < bottom
      );
    };
    if (!isOver(this.host)) return undefined;
    return [...this.buttons].find(([, button]) => isOver(button))?.[0] ?? 'none';
  }

  move(): void {
    this.isAtTop = !this.isAtTop;
    this.host.style.inset = this.isAtTop ? '8px auto auto 50%' : 'auto auto 8px 50%';
  }

  /** Clicks go through the notice to the app. */
  tell(words: string): void {
    this.notice.textContent = words;
    this.notice.style.inset = this.isAtTop
      ? 'calc(100% + 6px) auto auto 50%'
      : 'auto auto calc(100% + 6px) 50%';
    this.notice.hidden = false;
    clearTimeout(this.noticeTimer);
    this.noticeTimer = setTimeout(() => (this.notice.hidden = true), noticeTime);
  }

  showPicking(picking: Picking): void {
    this.status.textContent = picking ? 'Click what to check' : 'Recording';
    this.status.style.width = picking ? '' : '104px';
    for (const [command, button] of this.buttons)
      button.style.background = command === picking ? '#d9480f' : '#495057';
    this.mark(undefined);
  }

  /** An animation draws the outline, so the app's elements do not change. */
  mark(element: Element | undefined): void {
    this.outline?.cancel();
    this.outline = element?.animate(
      { outline: '3px solid #e8590c', outlineOffset: '1px' },
      { fill: 'both' },
    );
  }
}
