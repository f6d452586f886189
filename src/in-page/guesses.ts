// This file holds every guess about pages: what libraries say only with a class name, a wording or their layout.
// The rest of the reader works from facts, which are HTML, ARIA and computed style.
//
// Each guess names the libraries that it serves, or else the markup, and has a sample in test/in-page/.
// The file is plain data, so page/ may read it too. What only names a new element is in authoring/names/word-lists.ts.

/** Each of these must match one whole class. */
export const classNames = {
  /** perfect-scrollbar, SimpleBar and Element Plus draw a scroll bar beside content whose overflow is hidden. */
  scrollBar: /^(?:[\w-]*scroll-?bar[\w-]*|ps__rail-[xy]|simplebar-track)$/i,
  /** Bootstrap draws a link as a button with `btn`, and other style sheets do so with `button`. */
  button: /^(?:[\w-]+[-_])?(?:btn|button)(?:[-_][\w-]+)?$/i,
  /** DataTables (`dt-empty`) and Ant Design (`ant-table-placeholder`) mark what says that there are no rows. */
  emptyState:
    /^(?!(?:no[nt]|is-not)-)(?:[\w-]+[-_])?(?:empty(?:-?(?:state|row|message|text))?|placeholder|no-?(?:data|results?|items?|records?|rows?))$/i,
  /** MUI, Ant Design, Element Plus, Vuetify and Bootstrap mark the bars that stand in for data. */
  skeleton: /^(?:[\w-]*(?:skeleton|shimmer)[\w-]*|placeholder(?:-glow|-wave)?|animate-pulse)$/i,
  /** Vuetify's and MUI's subheaders and Ant Design's option groups stand among rows and options. */
  groupHeading:
    /^(?:[\w-]*sub-?header(?:-root)?|(?:[\w-]+[-_])?(?:group-?(?:header|heading|title)|select-item-group|dropdown-header))$/i,
  /** jQuery Mobile calls a heading among rows a divider. MUI gives that class to any row with a line under it. */
  divider: /^(?:[\w-]+[-_])?divider$/i,
  /** Select2, Chosen and Nice Select put a box with no role after the native select that they hide. */
  select: /^(?!select-(?:none|text|all|auto)$)[\w-]*(?:select|chosen-container|dropdown)[\w-]*$/i,
  /** Bootstrap's menus have no role. */
  menu: /^dropdown-menu$/,
  /** The dialogs of Fomantic UI, Bulma and Featherlight have no role. */
  dialog: /^(?:[\w-]+[-_])?(?:modal|dialog|lightbox)(?:[-_]+(?:card|box|content|window))?$/i,
  /** Select2, Chosen and Element Plus show a prompt where the choice would be. */
  placeholder: /^(?:[\w-]*placeholder|chosen-default)$/i,
  /** Element Plus gives a choice its placeholder's class too. */
  chosenItem: /^[\w-]*selected-item$/,
  /** Element Plus tells its real placeholder from a choice only by dimming it. */
  dimmed: /^is-transparent$/,
  /** Chosen marks a chosen option with `result-selected` and Gitea with `checked`, and neither gives it a role. */
  selectedOption: /^(?!not?-)(?:[\w-]+[-_])?(?:selected|checked)$/,
  /** Fomantic UI, Bulma and Bootstrap mark the open tab so. In a drop-down these mark where the keys are. */
  currentTab: /^(?!not?-)(?:[\w-]+[-_])?(?:active|current)$/,
  /** Bootstrap, Fomantic UI, Element Plus, UIkit and jQuery UI switch off links and `div`s, which have no such attribute. */
  disabled: /^(?:is-|ui-state-|uk-)?disabled$/,
  /** Bootstrap (`invalid-feedback`), Django (`errorlist`), Ant Design, Element Plus and Bulma mark an error's words. */
  error:
    /^(?!no-)(?:[\w-]+[-_])?(?:errors?(?:-?(?:list|message|msg|text))?|invalid-feedback|danger|validation-message)$/i,
  /** Bootstrap, MUI, Toastify and Element Plus give good news the role of an alert too. */
  success: /^(?:[\w-]+[-_])?(?:success|positive)$|^Mui\w+-\w+Success$/i,
  /** Bootstrap, Fomantic UI, Rails, Ant Design, Element Plus, Vuetify and MUI mark a field or its wrapper. */
  invalid:
    /^(?:is-invalid|(?:is-|has-|Mui-)?errors?|field_with_errors|[\w-]+(?:--|-status-|-has-)error|p-invalid|is-danger)$/,
  /** Ant Design, Element Plus, jsTree, MUI, PrimeReact, Fluent UI and Roundcube expand a tree's node with such an icon. */
  treeToggle:
    /^[\w-]*(?:switcher|expand-?icon|toggler?|twistie|caret|chevron|jstree-ocl|TreeItem-iconContainer)$/i,
  /** jsTree and Roundcube say only with a class that a branch is closed. */
  closedBranch: /^(?:[\w-]+-closed|collapsed)$/,
  /** Element Plus, Ant Design, jsTree, MUI and PrimeReact mark the selected node. */
  currentNode:
    /^(?:(?!not?-)(?:[\w-]+[-_])?selected|is-current|active|jstree-clicked|p-highlight)$/,
  /** Dropzone, FilePond, Ant Design and Element Plus mark where files may be dropped. */
  dropZone: /^[\w-]*(?:drop-?(?:zone|area|target|label)|upload-drag(?:ger)?)[\w-]*$/i,
  /** jQuery UI, Pikaday, bootstrap-datepicker and react-datepicker put the week's number before its days. */
  weekNumber: /^(?:cw|[\w-]*week(?:-col|-?number)?)$/i,
  /** flatpickr, Ant Design, Element Plus, jQuery UI and bootstrap-datepicker switch a day or an arrow off. */
  disabledDay: /^(?:[\w-]+[-_])?disabled$/,
  /** bootstrap-datepicker and flatpickr turn a calendar with something that has no role. */
  calendarArrow: /^(?:[\w-]+-)?(?:prev|next)(?:-month)?$/,
  /** MUI, Mantine, Ant Design, Element Plus and daisyUI mark each step of a stepper. */
  step: /^(?:[\w-]*[-_]|Mui)?(?:step|steps-item)(?:-root)?$/i,
  /** MUI, Ant Design and Element Plus mark the step that is open, or a part of it. */
  currentStep: /^(?!not?-)(?:[\w-]+[-_])?(?:active|current|process)$/,
  /** Element Plus, Mantine, Tagify, PrimeReact and bootstrap-tagsinput draw a field that makes tags. Quasar says `without-chips`. */
  tagField: /^(?!.*\b(?:no|without)-)[\w-]*(?:tags?-?input|input-tags?|tagify|chips)[\w-]*$/i,
  /** A heading that is a `div` has such a class in Fomantic UI, Bootstrap and Bulma. */
  title: /^(?:[\w-]+[-_])?(?:title|heading|header)$/i,
  /** Monaco, CodeMirror 5 and Ace take keys in a hidden text area somewhere inside these. */
  codeEditor: /^(?:monaco-editor|CodeMirror|ace_editor)$/,
  /** Monaco, CodeMirror 5 and Ace draw their lines in these, apart from the gutter. */
  codeLines: /^(?:view-lines|CodeMirror-code|ace_text-layer)$/,
  /** CodeMirror draws its placeholder, gutter and line numbers among the text. */
  editorDecoration: /^[\w-]*(?:placeholder|gutter|linenumber)[\w-]*$/i,
};

/** These are matched against one id, name or class, to choose a locator for a new page file. */
export const identifiers = {
  /** Emotion, styled-components, styled-jsx, Svelte, Angular, Radix, Ant Design, MUI, Headless UI, React and CSS modules make these up. */
  generated:
    /\d{3}|^[:_«]|^(?:css|sc|jsx|svelte|ng|radix|rc|mui|headlessui)[-_]|[0-9a-f]{6}|[-_]\d+$|__\w*\d/,
  /** Apps add and remove these as a person works, as TodoMVC does with `completed` and `editing`. */
  state:
    /(?:^|[-_])(?:active|selected|hover|hovered|focus|focused|open|checked|disabled|odd|even|completed|editing|dirty|valid|invalid|empty)$/i,
};

/** Bootstrap's tooltips move `title` to the three attributes after it. Gitea, Tippy and tooltips in plain CSS use the others. */
export const tooltipAttributes = [
  'title',
  'data-original-title',
  'data-bs-original-title',
  'data-bs-title',
  'data-tooltip',
  'data-tooltip-content',
  'data-tippy-content',
];

export const selectors = {
  /** Bootstrap and Roundcube mark what opens a list with an attribute of their own. */
  opener: '[data-toggle=dropdown], [data-bs-toggle=dropdown], [data-popup]',
  /** Rails and htmx send a request for what has these, whatever its address. */
  sender: '[data-method], [data-turbo-method], [hx-post], [hx-put], [hx-patch], [hx-delete]',
  /** Radix and React Aria mark a select's prompt with an attribute. */
  placeholder: '[data-placeholder=""], [data-placeholder=true], [data-placeholder-shown]',
  /** Mantine marks the step that is open with an attribute. */
  currentStep: '[data-progress=true]',
  /** An hour has the range of a month. React Aria gives it a type, and MUI a label. */
  hourSegment: '[data-type=hour], [aria-label*=hour i]',
  /** A sign-in form's "show" button turns its password field into a text field. */
  revealedPassword:
    'input:is([autocomplete$=password][autocomplete^=current], [name=password i], [id=password i])',
};

/** These are matched against text that the page shows. */
export const wordings = {
  /** AG Grid says "No Rows To Show", DataTables "No data available in table", and react-select "No options". */
  emptyNotice:
    /^(?:no|nothing|there (?:are|is) no|keine?|aucune?)\b(?=.*\b(?:found|yet|available|here|to (?:show|display)|results?|data|items?|records?|rows?|entries|matches|options|gefunden|vorhanden|daten|einträge|résultats?|donnée)\b).{0,60}$/i,
  /** Select2 shows "Searching…" and "Please enter 2 or more characters" as options, and react-select "Loading...". */
  searchNotice: /^(?:loading|searching|please enter|type to|start typing)\b.{0,40}$/i,
  /** A single-page app shows such words until its script has drawn the page. */
  loading: /^(?:loading|please wait|starting)\b.{0,30}$/i,
  /** A step that expects such a text, or an element of such a name, tests a state that passes. */
  passingState:
    /\b(?:loading|please wait|spinner|loader|skeleton|progress ?(?:bar|indicator)|^progress$|redirecting|lädt|wird geladen|chargement|cargando)\b|読み込み中|ing(?:…|\.\.\.)$/i,
  /** A select of any library may show "Select a country" or "-- none --" with no mark that it is a prompt. */
  prompt:
    /^(?:please |bitte )?(?:select|choose|pick|search|wählen|auswählen|choisir|choisissez|sélectionne[rz]|seleccion[ae]r?)\b|^[-–—]|(?:…|\.\.\.)$|選択/i,
  /** A multiple select of any library may sum its choices up, as "+2", "3 selected" or "Basil and 2 more". */
  choiceSummary:
    /(?:^|\s)\+ ?\d+|\d+ (?:\w+ )?(?:selected|more|others?)\b|^all(?: \w+)? selected$/i,
  /** MUI's multiple select shows its choices as one text, with such marks between them. */
  choiceSeparator: /\s*[,;、]\s*(?:and |und |et )?| (?:and|und|et|&) /,
  /** Select2 and Tom Select write the button that removes a chip as a character, and others their arrow too. */
  triggerSign: /^\s*[×✕✖▼▾▲]\s*$/,
  /** Ionic's select hands its choice to the app only when this button of its list is clicked. */
  confirmation: /^(?:ok|okay|done|apply|fertig|übernehmen|valider|aceptar)$/i,
  /** Materialize's and Foundation's switches have only their states in their label. */
  switchState: /^(?:(?:on|off|yes|no|an|aus|ein|ja|nein) ?){1,2}$/i,
  /** A table that an app sorts by itself often writes the direction into its header. */
  sortArrows: /[▲▼△▽▴▾↑↓↕⇅]/g,
  /** Forums, trackers and wikis link to an entry by how long ago it was written. */
  age: /^just now$|\b(?:second|minute|hour|day|week|month|year)s? ago\b|^(?:vor|il y a|hace) \d+ \p{L}+$|\d ?(?:秒|分|時間|日)前$/iu,
  /** A form of any origin marks the label of a field that must be filled. */
  requiredMark:
    /^[*∗＊]|[*∗＊] ?:?$|[*∗＊] ?\(|(?<!not )\b(?:required|pflichtfeld|obligatoire|obligatorio)\b\)? ?:?$|必須/i,
  /** A drop zone of any origin says what it is for. */
  dropHere: /\bdr[oa][pg]\b|ziehen|ablegen|déposer|déposez|arrastr|ドロップ/i,
  /** react-dropzone and FilePond go on with "or click to select". */
  otherWayToUpload: /,? (?:or|oder|ou|o)(?: .*)?$/,
  /** The arrows of a calendar, in any library, have one of these in their names, their classes or their signs. */
  earlier: /prev|back|earlier|left|vorig|vorherig|zurück|précédent|anterior|前|[‹«<←◀]/i,
  later: /next|forward|later|right|nächst|weiter|suivant|siguiente|次|翌|[›»>→▶]/i,
  /** Ant Design (`super-prev`) and Element Plus (`d-arrow-left`) have a second arrow, for the year. */
  byYear: /year|jahr|année|año|年|super|d-arrow|double/i,
  /** MUI, Bootstrap and jQuery UI may open a calendar only with a button beside its field. */
  calendarIcon: /calendar|kalender|\bdate|datum/i,
  /** MUI's Autocomplete makes tags with nothing in its markup to say so, and only its label tells. */
  tagsLabel: /\b(?:tags|keywords|schlagwörter|mots-clés|etiquetas)\b|タグ/i,
  /** A tag that an app draws by itself has such a sign or name on its button. */
  removeTag: /^[×✕✖x]$|^remove\b|\bentfernen$/i,
  /** A column with such a header names its rows, in any table. */
  nameColumn: /name|title/i,
};

/** A person tells the two thumbs of a range, in any library, by one of these before or after its label. */
export const thumbWords = [
  ['Minimum', 'Min', 'Lowest', 'Lower', 'From', 'Start'],
  ['Maximum', 'Max', 'Highest', 'Upper', 'To', 'End'],
];

export const iconFonts = {
  /** Material Icons and Symbols, Font Awesome, Glyphicons and IcoMoon come first in an icon's `font-family`. */
  family: /^[^,]*(?:\bicons?\b|material symbols|awesome|glyph|icomoon)/i,
  /** Material Icons draws "arrow_back" as one picture, and other icon fonts do so with one letter. */
  iconName: /^\s*(?:[a-z0-9_]+|\S)\s*$/,
};

/** Socket.IO, SignalR, SockJS, CometD and Firestore keep a request to such an address open. */
export const longPollAddress =
  /[?&]transport=(?:polling|longPolling)|\/xhr(?:_streaming)?\?t=|\/cometd\/connect|\/Listen\/channel/;

/** These are sizes and distances, in CSS pixels. */
export const pixels = {
  /** Bootstrap's `visually-hidden` and its like put text for screen readers behind an opening of this size. */
  slit: 1,
  /** MUI lays a transparent checkbox of at least this size over the painted one, to take its clicks. */
  minClickable: 8,
  /** A slider's thumb or a painted checkbox, in any library, is no taller than this. */
  maxStandInHeight: 64,
  /** A text area that is no larger than this, as Ace's is, is there to take keys and not to be read. */
  maxKeyCatcher: 4,
  /** A select's box is no taller than this, even with several lines of chips. A taller box is a card or a form. */
  maxTriggerHeight: 160,
  /** The buttons that remove a chip or clear a select, as react-select's do, are no wider than this. */
  maxTriggerButtonWidth: 32,
  /** A click that opens a select keeps this far from such a button. */
  triggerButtonClearance: 3,
  /** The middle of a select's last line, where its chips end, is this far above its bottom edge. */
  lastLineOffset: 20,
  /** A list with no roles, such as Chosen's, opens within this distance of its select. */
  maxListDistance: 24,
  /** The part of such a list that holds the options is taller than this, and its header or search field is not. */
  minListBodyHeight: 64,
  /** In a form of any layout, a field starts no further than this below its label, and a tick box no further before it. */
  maxLabelGap: 60,
  /** Where no markup, line or heading ties them, an element is no further than this from words that it is near. */
  maxNearGap: 200,
  /** A tree of any library indents a level by at least this much. */
  minIndent: 8,
  /** Two boxes whose edges are this near are at the same place, in any layout. */
  sameEdge: 2,
  /** A blank row that is no taller than this is a rule between rows, in any list. */
  maxSpacerHeight: 2,
};

/** These are proportions, where 1 is the whole. */
export const ratios = {
  /** Below this opacity nothing can be made out, though a library may keep an element there so that it takes the focus. */
  minOpacity: 0.02,
  /** Bootstrap and Fomantic UI fade a hint, or what is switched off, to less than this opacity. */
  maxDimmedOpacity: 0.8,
  /** A badge or a hint, in any style sheet, is set in less than this share of the size of the words beside it. */
  maxAsideFontSize: 0.9,
  /** Words on one line that stand more than this many times their size apart are not read together, as an item and its key. */
  minPhraseGap: 1.2,
  /** Words that are more than this many times the size of the page's text are a heading, whatever their tag. */
  minHeadingFontSize: 1.15,
  /** A transparent control that is laid over a painted box, as Ionic's are, covers more than this share of it. */
  minOverlayShare: 0.5,
  /** A chip, in any multiple select, is narrower than this share of the select. What is wider is its face. */
  maxChipShare: 0.85,
  /** In any layout, a twin is plainly further from some words than another if its distance is this many times as long. */
  minFartherGap: 1.5,
  /** A button with no words that is this many times as wide as it is tall may be a switch, as Tailwind draws one. */
  minSwitchWidth: 1.5,
  /** Shops set cents in smaller figures than the amount before them, with no point between. */
  maxCentsFontSize: 0.85,
  /** The box that MUI draws around an input is at most this many times as tall as the input. */
  maxFieldWrapperHeight: 2.5,
  /** The part of a list with no roles that holds the options takes more than this share of its height. */
  minListBodyShare: 0.6,
  /** A pop-up is less tall than this share of the window. What is taller is a backdrop, such as MUI's. */
  maxPopUpHeight: 0.95,
  /** A virtual list, such as AG Grid's or Tabulator's, leaves blank room for more than this share of a row. */
  minUndrawnRow: 0.9,
};

/** A select of any library has chips at its start and buttons at its end, so these shares of its width are tried for a click. */
export const openingPlaces = [0.7, 0.5, 0.8, 0.6, 0.4, 0.3, 0.2];

/** These count the ancestors that are looked at, since libraries wrap the parts of a control in `div`s. */
export const depths = {
  /** A form layout in any library puts a label this near to its field, and a heading this near to its table. */
  nearbyLabel: 5,
  /** Redmine and Gitea put a table's heading this near, with filters between, and MediaWiki a field's label. */
  section: 12,
  /** A grid of cards in Tailwind or Bootstrap shares an ancestor this near with its heading. */
  listOfBoxes: 2,
  /** Monaco's and CodeMirror 5's text areas may have a readable size, and are known by an editor this near. */
  knownEditor: 3,
  /** Any editor that takes keys in a hidden text area draws its text within an ancestor this near. */
  editor: 4,
  /** An accordion in any library has `aria-expanded` this near to the words of its header. */
  expandedState: 2,
  /** A menu's button, in any library, points with `aria-controls` at the menu or at a wrapper this near. */
  menuWrapper: 2,
  /** Bootstrap's links and buttons are a menu's items when the menu is this near. */
  menuItem: 4,
  /** React Aria and MUI have a date's group this near to its segments. */
  dateSegment: 5,
  /** MUI, Ant Design, Radix, Element Plus and noUiSlider have the two thumbs of a range within an ancestor this near. */
  rangeThumb: 4,
  /** jQuery UI and Bootstrap put a date field's icon, or a calendar that does not float, within an ancestor this near. */
  calendar: 3,
  /** react-select and Ant Design draw a select's box this near to its input. */
  selectInput: 5,
  /** A library that keeps a hidden native select inside its combobox has it this near. */
  hiddenSelect: 3,
  /** react-window, Angular's CDK and DataTables set the height of all rows on a box this near to them. */
  virtualSpacer: 5,
  /** Ant Design and Element Plus put a fixed header and its rows in two tables, within an ancestor this near. */
  splitTable: 3,
  /** A click on a select's chip or an editor's line, in any library, hits something this near to the field. */
  drawnField: 5,
  /** An app has the id or `data-` attribute that `${for}` stands for on an ancestor this near. */
  forValue: 5,
};

/** These count characters, nodes or shades. They serve markup of any origin. */
export const counts = {
  /** Longer words beside a field are a paragraph, and do not find it. */
  maxLabelLength: 120,
  /** Only this many nodes on one side of a field are looked at for its label. */
  maxLabelDistance: 20,
  /** Longer words beside a field may be a hint, so a new page file does not name the field by them. */
  maxPlainLabelLength: 30,
  /** Longer words before a table or a list are an introduction, so a new page file does not name it by them. */
  maxContainerNameLength: 40,
  /** A key that is no longer than this is someone's initials, and does not name a row. */
  maxInitialsLength: 2,
  /** A dialog's title is among this many of its first phrases, after an icon's words or a kicker. */
  maxPhrasesToTitle: 3,
  /** A virtual list of any library draws at least this many rows. */
  minDrawnRows: 4,
  /** A grey's red, green and blue differ by less than this, also where Tailwind or Bootstrap tint it. */
  maxGreyTint: 45,
  /** A grey hint is lighter or darker than the words beside it by more than this, out of 255. */
  minDimming: 30,
  /** The red of an error, in Bootstrap, MUI and Ant Design, exceeds its green and its blue by more than this. */
  minRedness: 90,
  /** A row of data has no more controls than this. What has more is a part of the app. */
  maxControlsInRow: 10,
};
