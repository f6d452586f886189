// These guesses serve only to name what is new. A wrong one gives a poor name, and never a wrong verdict.

const wordsIn = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** A control whose words start with one of these does something, and shows no data. */
export const actionWords = wordsIn(`
  accept activate add alter apply approve archive assign attach back block browse buy cancel change check choose clear clone
  close collapse compare configure confirm continue copy create deactivate decline delete destroy details disable discard
  dismiss download drop duplicate edit empty enable expand export filter follow forward go hide import insert install invite
  join leave like lock log login logout manage mark merge modify more move new next open pay pin play preview previous
  print publish quote read refresh register reject reload remove rename reopen reply reset restore resume retry revert revoke run
  save search select send share show sign sort star start stop submit subscribe toggle undo unlock unpin unwatch update
  upload view watch`);

/** Most sites have links of these names. */
export const placeWords = wordsIn(`
  about account actions activity admin all api archives basket blog calendar cart checkout contact contribs dashboard diff
  docs explore faq help hist history home info me menu notifications options overview preferences privacy profile reports
  settings summary support talk terms wiki`);

/** A class of one of these names says what a row's text or link stands for. */
export const fieldWords = wordsIn(`
  address amount assignee author brand category city comment company count country customer date description email from
  label location message milestone name note number owner phone price priority project quantity rating role sender size state
  status stock subject summary tag time title total type user username version`);

/** In an address, one of these comes before the name or number of a record. */
export const recordWord =
  /^(?:user|author|member|people|profile|customer|org|team|group|project|product|item|post|article|tag|categor[yi]e?|label|milestone|branch|commit|folder|db|database|table)s?$/i;

/** A site's navigation has no link to a record, except to the person who has signed in. */
export const personWord = /^(?:user|author|member|people|profile)s?$/i;

/** These parts of an id or a class say what sort of element it is, or how it looks. */
export const markupWords = wordsIn(`
  btn button link input field txt frm form icon js id ui el ctl wrapper container inner outer content main item items box
  row col flex grid text block inline left right top bottom small large tiny mini compact basic primary secondary
  default muted light dark dropdown control widget element component view page ajax`);

/** Tailwind, Bootstrap and their like style an element with such classes, which say nothing of what it is. */
export const utilityClass =
  /[:[/.!@]|^-|^(?:tw|gt|u|is|has|d|[mp][trblxyse]?|[wh]|min|max|gap|space|text|font|fw|fs|bg|border|rounded|shadow|flex|grid|col|items|justify|align|self|float|pull|position|overflow|opacity|cursor|z|no|leading|tracking|transition)(?:-|$)|^(?:btn|button)-(?:outline-)?(?:primary|secondary|success|danger|warning|info|light|dark|link|default|sm|lg|xs|block)$|^(?:relative|absolute|fixed|hidden|truncate|underline|clearfix|nowrap|group|red|green|blue|first|last)$/i;

/** Font Awesome, Bootstrap Icons, Octicons, Lucide, Ant Design, MUI and others put a picture's name after or before these. */
export const iconName =
  /^(?:(?:fa|bi|mdi|icon|glyphicon|octicon|lucide|feather|ti|ri|pi|anticon|[\w-]+-icon)-([a-z][a-z-]*)|([A-Z][A-Za-z]+)Icon)$/;

/** People call a picture or a sign by what it does. */
export const iconMeanings: [RegExp, string][] = [
  [/trash|^del$|delete|destroy|^bin$/, 'Delete'],
  [/pencil|^pen$|edit/, 'Edit'],
  [/gear|^cogs?$|settings/, 'Settings'],
  [/kebab|ellipsis|dots|^more|^[⋮⋯…]$/, 'More'],
  [/^x$|^x[- ]?(?:mark|lg)|^times|close|^[×✕✖]$/, 'Close'],
  [/^plus|^add$|^\+$/, 'Add'],
  [/search|magnif/, 'Search'],
  [/^(?:three[- ])?bars$|burger|^menu$|^☰$/, 'Menu'],
  [/^bell/, 'Notifications'],
  [/question|^\?$/, 'Help'],
  [/^sync|refresh|reload/, 'Refresh'],
  [/smile/, 'Emoji'],
  [/globe|language|translate/, 'Language'],
  [/branch/, 'Branch'],
  [/(?:chevron|angle|arrow)[- ]left$|^[‹«<←]$/, 'Previous'],
  [/(?:chevron|angle|arrow)[- ]right$|^[›»>→]$/, 'Next'],
  [/(?:chevron|angle|caret|triangle)[- ]down$|^[▾▼]$/, 'Expand'],
];

export const texts = {
  /** Each of these is a value, whatever stands around it: a date, a time, an address, a file, a hash or a number. */
  value:
    /\d[:/.-]\d|\b(?:19|20)\d\d\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? \d|\S@\S|:\/\/|\blocalhost\b|\b(?=[a-f]*\d)[\da-f]{7,}\b|#\d|\d{3}|\d\D+\d|^\W*\d[\d\s.,]*\S{0,3}$|\w\.[a-z]{2,4}$|^\/\w|^`/i,
  /** A calendar's link to another month has another name each month. */
  month:
    /^(?:january|february|march|april|may|june|july|august|september|october|november|december)$/i,
  /** A number before one of these is part of a name, as in "7 days". Before other words it is a count. */
  unit: /^\d+ (?:second|minute|hour|day|week|month|year|star|per|factor|step)s?\b/i,
  /** A placeholder or a remark that only shows what to type. */
  hint: /^\(.*\)$|^(?:e\.?g\.?|for example|example|z\. ?b\.|max(?:imum)?\b.*\d)|^[dmy]{1,4}[-./][dmy]{1,4}|^https?:|^(?:optional|required)$|^no .*\b(?:selected|specified|chosen|set)\.?$/i,
  /** A select that shows one of these has nothing chosen, and its words are no name. */
  emptyChoice: /^(?:no|none|all|any|select|choose|please|pick)\b|^[-–—\s]*$/i,
  /** A link that starts a mail may say so, and not show whom it is to. */
  offersMail: /contact|mail|write|\bus\b|support/i,
  /** Under such a header, a table has its rows' actions. */
  actionsColumn: /^(?:actions?|operations?|options|modify|tools|manage|aktion(?:en)?)$/i,
};

/** A column's header says how well the column names its rows. The first pattern that fits counts. */
export const keyScoresByHeader: [RegExp, number][] = [
  [/^(?:(?:full |file ?|display )?name|title|subject|summary|titel|betreff|nom|titre)$/i, 6],
  [/^(?:user ?name|login)$/i, 5],
  [/^(?:first|last|given|family) ?name$/i, 1],
  [/name|title/i, 4],
  [
    /status|state|priority|severity|type|kind|tracker|category|role|level|assign|author|owner|\bby$|date|time|created|updated|modified|size|amount|price|total|count|action/i,
    -6,
  ],
];

/** With no landmark to go by, an id or a class marks a part of the page. Its name says where a twin is. */
export const regionNames: [RegExp, string][] = [
  [/bread-?crumbs?$/i, 'breadcrumb'],
  [/^(?:[\w-]+[-_])?side-?(?:bar|nav|menu)$/i, 'sidebar'],
  [/^(?:(?:site|page|app|global)[-_]?)?footer$/i, 'footer'],
  [/^top[-_]?(?:menu|bar|nav)$/i, 'top menu'],
  [/^main[-_]?(?:menu|nav)$/i, 'main menu'],
  [
    /^(?:[\w-]+[-_])?nav-?bar$|^(?:[\w-]+[-_])?navigation$|^(?:site|global)[-_]?nav$/i,
    'navigation',
  ],
  [/^(?:(?:site|app|global)[-_]?)header$|^masthead$/i, 'header'],
  [/^(?:[\w-]+[-_])?tool-?bar$/i, 'toolbar'],
  [/^(?:pagination|pager)$/i, 'pagination'],
];
