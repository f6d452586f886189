// This file chooses the few incidents that a failure's message tells.
import { translate } from '../../base/reasons.js';
import { quoted } from '../../base/text.js';
import type { Clues, Incident } from './clues.js';

const maxTold = 5;

/** The lines follow the failure's own words, `said`, and do not repeat them. */
export function evidenceLines({ incidents }: Clues, said: string): string[] {
  const isSaid = ({ type, words = '' }: Incident): boolean =>
    type === 'alert' && said.includes(quoted(words));
  const recent = incidents.filter((each) => !each.isEarlier && !isSaid(each));
  if (recent.length > 0) return listed(translate`Since the last action:`, recent);

  // A page that failed to load, and still says so, has not been mended by what was done on it since.
  const ofLoading = incidents.filter(
    ({ isEarlier, isGrave, isOfOpening }) => isEarlier && isGrave && isOfOpening,
  );
  const standing = incidents.filter(({ isEarlier, type }) => isEarlier && type === 'alert');
  if (ofLoading.length === 0 || standing.length === 0) return [];
  return listed(translate`Since the page opened:`, [...ofLoading, ...standing]);
}

/** Each sort of incident gets a line before any gets a second. */
function listed(heading: string, incidents: Incident[]): string[] {
  const firsts = incidents.filter(
    (each) => each === incidents.find(({ type }) => type === each.type),
  );
  const firstsFirst = [...new Set([...firsts, ...incidents])];
  const told = new Set(firstsFirst.slice(0, maxTold));
  const lines = incidents.filter((each) => told.has(each)).map(({ text }) => text);
  const more = incidents.length - lines.length;
  if (more > 0) lines.push(translate`And ${more} more.`);
  return [heading, ...lines.map((line) => `  ${line}`)];
}
