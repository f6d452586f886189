const quoted = '"(?:[^"\\\\]|\\\\.)*"';
const nouns =
  'button|link|field|input|box|checkbox|radio button|dropdown|menu|list|table|dialog|heading';

/**
 * Wordings that people know from other tools, with ours. Q is a quoted value. They are only ever
 * suggested.
 */
const rules: [from: string, to: string][] = [
  [`the (Q) (?:${nouns})\\b`, '$1'],
  ['^I (?:enter|input|write|put) (Q) (?:in|into|as) (.*)', 'I fill $2 with $1'],
  ['^I (?:navigate to|visit|browse to|open) (Q)$', 'I go to $1'],
  ['^I (?:navigate to|visit|go to|am on) the (Q) page', 'I open the $1 page'],
  ['^I refresh(?: the page)?$', 'I reload the page'],
  ['^I (?:tick|choose|select) (Q)$', 'I check $1'],
  ['^I untick', 'I uncheck'],
  ['^I (?:choose|pick) (Q) (?:in|from)', 'I select $1 in'],
  ['^I (?:tap|hit|push)(?: on)?', 'I click'],
  ['^I attach', 'I upload'],
  [
    '^I (?:confirm|accept|ok) the (?:\\w+ )?(?:dialog|alert|confirmation|popup)$',
    'I accept the dialog',
  ],
  [
    '^I (?:cancel|close|dismiss|reject) the (?:\\w+ )?(?:dialog|alert|confirmation|popup)$',
    'I dismiss the dialog',
  ],
  ['^I (?:log in|login|sign in|am logged in) as', 'I am signed in as'],
  ['^(?:I see|I can see|the page (?:should contain|contains|shows)) ', 'I should see '],
  ["^(?:I do not see|I don't see|the page should not contain) ", 'I should not see '],
  ['^I should be (?:redirected to|at|on) (Q)$', 'the URL should be $1'],
  ['^I (GET|POST|PUT|PATCH|DELETE) (?:to )?', 'I send a $1 request to '],
  ['^I mock (\\w+) (Q)', 'I mock $1 requests to $2'],
  ['^I fill in the form with$', 'I fill in the form'],
  ['^(Q) is (not )?', '$1 should $2be '],
  ['should be (?:unchecked|unticked)', 'should not be checked'],
  ['be ticked', 'be checked'],
  ['be (?:displayed|shown)', 'be visible'],
  ['^(Q should (?:not )?)contain (Q)$', '$1contain text $2'],
  ['^(Q should (?:not )?)(?:be|say|show|equal) (Q)$', '$1have text $2'],
  ['(in the Q row)$', '$1 of "…"'],
];

export function reword(step: string): string {
  let text = step;
  for (const [from, to] of rules) {
    const pattern = new RegExp(from.replaceAll('Q', quoted), 'gi');
    text = text.replace(pattern, to);
  }
  return text;
}
