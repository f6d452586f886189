// Each version of an app has several planted changes. One with a `repair` must be mended so, and one that is `removed`
// must not be mended at all. `isBeyondProof` marks the misses that the figures count: their scenario sees each value
// anywhere on the page, and so passes with another field too.
// An edit of the demo is to its source, and any other is to the pages that the app sends.

export const demoVersions = [
  [
    { edit: ['client/shop.ts', "}, 'Add')", "}, 'Buy')"], repair: 'Rename "Add" to "Buy"' },
    {
      edit: ['server/pages/checkout.ts', '>Place order<', '>Place your order<'],
      repair: 'Rename "Place order" to "Place your order"',
    },
    {
      edit: [
        'server/pages/checkout.ts',
        '<td data-testid="total">',
        '<td data-testid="basket-total">',
      ],
      alsoEdit: ['client/basket.ts', "show('total'", "show('basket-total'"],
      repair: 'Find "Total" by testId: basket-total',
    },
    {
      edit: ['server/pages/admin.ts', '<th scope="col">Name<', '<th scope="col">Customer<'],
      repair: 'Rename the column "Name" of "Customers" to "Customer"',
    },
    {
      edit: [
        'server/pages/account.ts',
        "field('Username')",
        "field('Username').replace('>Username', '>Account')",
      ],
      repair: 'Rename "Username" to "Account"',
    },
    {
      edit: [
        'server/pages/shop.ts',
        '<a href="/guide" target="_blank">Brewing guide</a>',
        `<button onclick="window.open('/guide')">Brewing guide</button>`,
      ],
      repair: 'Make "Brewing guide" a button',
    },
  ],
  [
    {
      edit: ['client/office.ts', "}, 'Delete')", "}, 'Remove')"],
      repair: 'Rename "Delete" to "Remove"',
    },
    {
      edit: [
        'server/pages/admin.ts',
        '<th scope="col">Manager<',
        '<th scope="col">Looked after by<',
      ],
      repair: 'Rename the column "Manager" of "Customers" to "Looked after by"',
    },
    {
      edit: ['server/pages/admin.ts', '<button>Save</button>', '<button>Create</button>'],
      repair: 'Rename "Save" to "Create"',
    },
    {
      edit: ['client/shop.ts', "className: 'price'", "className: 'tea-price'"],
      repair: 'Find "Price" by css',
    },
    {
      edit: ['server/pages/layout.ts', '<a href="/basket">Basket<', '<a href="/basket">Cart<'],
      repair: 'Rename "Basket" to "Cart"',
    },
    {
      edit: ['server/pages/shop.ts', '>Start timer<', '>Brew<'],
      repair: 'Rename "Start timer" to "Brew"',
    },
    {
      edit: [
        'server/pages/checkout.ts',
        '<dialog aria-label="Terms"><h2>Terms<',
        '<dialog aria-label="Conditions"><h2>Conditions<',
      ],
      repair: 'Rename "Terms" to "Conditions"',
    },
  ],
  [
    {
      edit: ['server/pages/checkout.ts', 'id="note">', 'id="note" hidden>'],
      removed: 'Add a gift note',
    },
    {
      edit: ['server/pages/checkout.ts', 'id="empty">Empty the basket<', 'id="empty" hidden><'],
      removed: 'Empty the basket',
    },
    {
      edit: [
        'server/pages/admin.ts',
        '<a href="/api/customers.csv">Export</a>',
        '<a href="/guide">Help</a>',
      ],
      removed: 'Export',
    },
    {
      edit: [
        'server/pages/shop.ts',
        'id="publish">Publish<',
        'id="publish" hidden></button><button>Save draft<',
      ],
      removed: 'Publish',
    },
    {
      edit: [
        'server/pages/shop.ts',
        'id="locate">How far is it?<',
        'id="locate" hidden></button><button>Opening hours<',
      ],
      removed: 'How far is it?',
    },
    {
      edit: ['server/pages/shop.ts', '> In stock only<', '> Only what is in stock<'],
      repair: 'Rename "In stock only" to "Only what is in stock"',
    },
  ],
];

export const giteaVersions = [
  [
    {
      edit: [/(?<=>)New Issue(?=<)/g, 'Report a problem'],
      repair: 'Rename "New Issue" to "Report a problem"',
    },
    {
      edit: [/(?<=>\s*)Create Issue(?=\s*<)/g, 'Submit'],
      repair: 'Rename "Create Issue" to "Submit"',
    },
    { edit: ['id="issue-list"', 'id="tickets"'], repair: 'Find "Issues" by css' },
    {
      edit: ['>Full Name<', '>Display name<'],
      repair: 'Rename "Full Name" to "Display name"',
      isBeyondProof: true,
    },
    {
      edit: ['>Location<', '>Based in<'],
      repair: 'Rename "Location" to "Based in"',
      isBeyondProof: true,
    },
    {
      edit: ['>Update Profile<', '>Save changes<'],
      repair: 'Rename "Update Profile" to "Save changes"',
      isBeyondProof: true,
    },
    {
      edit: ['<th>Email Address<', '<th>Contact<'],
      repair: 'Rename the column "Email Address" of "Users" to "Contact"',
    },
    {
      edit: [
        /<a (class="ui small primary button") href="([^"]+milestones\/new)">New Milestone<\/a>/,
        '<form action="$2"><button $1>New Milestone</button></form>',
      ],
      repair: 'Make "New Milestone" a button',
    },
    { edit: ['issue-state-label', 'issue-status'], repair: 'Find "State" by css' },
  ],
  [
    { edit: [/<button id="status-button"[^]*?<\/button>/, ''], removed: 'Close Issue' },
    { edit: [/<a [^>]*>Labels<\/a>/, ''], removed: 'Labels' },
    { edit: [/<a [^>]*>Create User Account<\/a>/, ''], removed: 'Create User Account' },
    { edit: [/<label for="location">[^]*?<input [^>]*>/, ''], removed: 'Location' },
  ],
];

export const redmineVersions = [
  [
    {
      edit: ['<label for="username">Login<', '<label for="username">User name<'],
      repair: 'Rename "Login" to "User name"',
    },
    {
      edit: ['"issue_subject">Subject<', '"issue_subject">Summary<'],
      repair: 'Rename "Subject" to "Summary"',
    },
    {
      edit: ['"issue_priority_id">Priority<', '"issue_priority_id">Urgency<'],
      repair: 'Rename "Priority" to "Urgency"',
    },
    { edit: ['>Apply</a>', '>Refresh</a>'], repair: 'Rename "Apply" to "Refresh"' },
    {
      edit: [/(?<=sort=subject[^>]*>)Subject/, 'Title'],
      repair: 'Rename the column "Subject" of "Issues" to "Title"',
    },
    { edit: ['class="list issues ', 'class="list tickets '], repair: 'Find "Issues" by' },
    { edit: ['value="Submit"', 'value="Save"'], repair: 'Rename "Submit" to "Save"' },
    { edit: ['id="flash_notice"', 'id="flash-success"'], repair: 'Find "Notice" by' },
  ],
  [
    { edit: [/<a [^>]*>Log time<\/a>/g, ''], removed: 'Log time' },
    { edit: [/<a [^>]*>CSV<\/a>/, ''], removed: 'CSV' },
    { edit: [/<a class="roadmap"[^>]*>Roadmap<\/a>/, ''], removed: 'Roadmap' },
    { edit: [/<p><label for="version_description">.*?<\/p>/, ''], removed: 'Description' },
  ],
];
