// This file writes the changes as one HTML page, which shows baselines before and after.
import { translate } from '../../base/reasons.js';
import { escapeHtml } from '../../base/text.js';
import type { Changes } from './changes.js';
import type { Entry } from './format.js';
import { entriesOf, headlineOf, labelText, reachText, summaryOf } from './format.js';

const style = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif } body { max-width: 60rem; margin: auto; padding: 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.5rem } h2 { font-size: 1rem; font-weight: 400; margin: 0 } section { margin: 1rem 0; padding: .75rem 1rem; border: 1px solid #8886; border-radius: 8px }
.Weaker { border-left: 5px solid #d33 } .Review { border-left: 5px solid #d80 } .Stronger, .Added { border-left: 5px solid #2a5 } pre { white-space: pre-wrap } ins, del { display: block; text-decoration: none }
ins { background: #2a53 } del { background: #d333 } .pictures { display: flex; gap: 1rem } figure { flex: 1; margin: .5rem 0 } img { max-width: 100%; border: 1px solid #8886 } p, ul { margin: .4rem 0 }`;

const lineTags = { '+': 'ins', '-': 'del', ' ': 'div' };

function figure(label: string, base64: string | undefined): string {
  return base64 === undefined
    ? ''
    : `<figure><figcaption>${label}</figcaption><img alt="${label}" src="data:image/png;base64,${base64}"></figure>`;
}

function section({ label, subject, lines = [], reaches = [], pictures }: Entry): string {
  const changed = lines.map(
    ({ sign, text }) => `<${lineTags[sign]}>${escapeHtml(`${sign} ${text}`)}</${lineTags[sign]}>`,
  );
  const parts = [
    `<h2><b>${escapeHtml(labelText(label))}:</b> ${escapeHtml(subject)}</h2>`,
    lines.length > 0 && `<pre>${changed.join('')}</pre>`,
    pictures &&
      `<div class="pictures">${figure(escapeHtml(translate`Before`), pictures.before)}${figure(escapeHtml(translate`After`), pictures.after)}</div>`,
    reaches.length > 0 &&
      `<p>${escapeHtml(reachText(reaches))}</p><ul>${reaches.map((title) => `<li>${escapeHtml(title)}</li>`).join('')}</ul>`,
  ];
  return `<section class="${label}">${parts.filter(Boolean).join('')}</section>`;
}

export function diffHtml(changes: Changes, language: string): string {
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${escapeHtml(translate`What this change does`)}</title><style>${style}</style></head>
<body><main><h1>${escapeHtml(headlineOf(changes))}</h1><p>${escapeHtml(summaryOf(changes))}</p>
${entriesOf(changes).map(section).join('\n')}
</main></body>
</html>
`;
}
