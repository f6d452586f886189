const quoted = '"(?:[^"\\\\]|\\\\.)*"';
/** The subject stands before "should". It is an element, however that is named. */
const subject = `(?:Q|the Q (?!page)[a-z]+|the \\w+ row of Q|row \\d+ of Q)(?:(?: (?:in|of|for|the|row|cell|first|last|\\d+|Q))*)`;

/**
 * Each rule turns a wording that people know from other tools into ours. Q is a quoted value, and E
 * is an element. A rule keeps the subject, the negation and the strength of a step, and its result
 * is only ever suggested.
 */
const rules: [from: string, to: string][] = [
  ["\\bshould(?:n['’]t| never)\\b", 'should not'],
  ['\\b(?:must|shall)\\b(?=(?:[^"]*"[^"]*")*[^"]*$)', 'should'],
  ['(?<!the )(Q) (button|link|field|checkbox|dropdown)\\b', 'the $1 $2'],
  ['\\bthe (?:button|link|field|checkbox|dropdown) (Q)', '$1'],
  ['^I (?:enter|input|write|put) (Q) (?:in|into|as) (.*)', 'I fill $2 with $1'],
  ['^I (?:enter|input|write) (Q)$', 'I type $1'],
  ['^I fill in (Q) for (.*)', 'I fill $2 with $1'],
  ['^I fill (?:in|out) (?=Q|the Q)', 'I fill '],
  ['^I (?:navigate to|visit|browse to|open) (Q)$', 'I go to $1'],
  ['^I (?:navigate to|visit|go to|am on) the (Q) page', 'I open the $1 page'],
  ['^I (?:refresh|reload)(?: the page)?$', 'I reload the page'],
  ['^I (?:tick|choose|select) (Q)$', 'I check $1'],
  ['^I untick', 'I uncheck'],
  ['^I (?:choose|pick) (Q) (?:in|from)', 'I select $1 in'],
  ['^I (?:hit|push|follow)(?: on)? (?=Q|the Q)', 'I click '],
  ['^I (double|right) click', 'I $1-click'],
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
  [
    "^(?:I do not see|I don['’]t see|I cannot see|the page (?:should|does) not contain) ",
    'I should not see ',
  ],
  ['^(I should (?:not )?see) (?:the )?(?:text|message) (Q)', '$1 $2'],
  ['^I should (not )?be (?:redirected to|at|on) (Q)$', 'the URL should $1be $2'],
  ['^the title should', 'the page title should'],
  ['^I (GET|POST|PUT|PATCH|DELETE) (?:to )?', 'I send a $1 request to '],
  ['^the (?:response )?(?:status code|code|status) should', 'the response status should'],
  ['^I mock (\\w+) (Q)', 'I mock $1 requests to $2'],
  ['^I fill in the form with$', 'I fill in the form'],
  ['^(E) is (not )?', '$1 should $2be '],
  ['should be (?:unchecked|unticked)', 'should not be checked'],
  ['should be invisible', 'should not be visible'],
  ['be ticked', 'be checked'],
  ['be (?:displayed|shown)', 'be visible'],
  // Where the words name no element, they are a text.
  ['^(Q) should (not )?be visible(?: on the page)?$', 'I should $2see $1'],
  ['^the value of (E) should (not )?(?:be|equal) ', '$1 should $2have value '],
  ['^the text of (E) should (not )?(?:be|equal) ', '$1 should $2have text '],
  ['^the text of (E) should (not )?contain ', '$1 should $2contain text '],
  ['^(E should (?:not )?)(have|contain) the (text|value) ', '$1$2 $3 '],
  ['^(E should (?:not )?)contain (Q)', '$1contain text $2'],
  // Both wordings are tried, and only one that fits the element's kind will bind.
  ['^(E should (?:not )?)(?:be|equal) (Q)', '$1have value $2'],
  ['^(E should (?:not )?)(?:be|say|show|equal) (Q)', '$1have text $2'],
];

let patterns: [RegExp, string][] | undefined;

/** Each rule is applied to the step itself, and to the results of the rules before it. */
export function rewordingsOf(step: string): string[] {
  patterns ??= rules.map(([from, to]) => [
    new RegExp(from.replace(/\bE\b/g, subject).replaceAll('Q', quoted), 'gi'),
    to,
  ]);
  const forms = new Set([step]);
  for (const [pattern, to] of patterns)
    for (const form of [...forms].slice(0, 32)) forms.add(form.replace(pattern, to));
  // A rule must not reach into a value.
  const valuesOf = (text: string): string =>
    (text.match(new RegExp(quoted, 'g')) ?? []).sort().join();
  return [...forms].filter((form) => valuesOf(form) === valuesOf(step));
}
