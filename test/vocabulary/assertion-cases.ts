/**
 * Every built-in assertion, after the steps that prepare for it: a step that holds, one that does not, and what the
 * failure must say. Each is also run as `should not`. Lines after a step's first are its table or doc string.
 */
/** Spelt out, since results are found by their place, and a keyword's inner steps would shift it. */
const applying = (name, address) => [
  'I open the "Join" page',
  `I fill "Name" with "${name}"`,
  `I fill "Email" with "${address}"`,
  'I click "Join"',
];

export const groups = {
  checkout: {
    before: [
      'I open the "Checkout" page',
      'I check "Express"',
      'I fill "Email" with "ada@example.com"',
    ],
    cases: [
      ['the URL should be "/checkout"', 'the URL should be "/check"', /Actual: .*\/checkout/],
      [
        'the URL should match the pattern "/check[a-z]+$"',
        'the URL should match the pattern "/check$"',
        /Actual: .*\/checkout/,
      ],
      ['the URL should contain "check"', 'the URL should contain "login"', /containing "login"/],
      [
        'the page title should be "Checkout · Leaf & Kettle"',
        'the page title should be "Checkout"',
        /Actual: +"Checkout · Leaf/,
      ],
      [
        '"Email" should have value "ada@example.com"',
        '"Email" should have value "ada"',
        /Actual: +"ada@example.com"/,
      ],
      [
        '"Shipping" should have "Express" selected',
        '"Shipping" should have "Standard" selected',
        /Actual: +"Express" selected/,
      ],
      [
        '"Extras" should have the option "Tin"',
        '"Extras" should have the option "Ti"',
        /"Gift wrap", "Tin"/,
      ],
      [
        '"Shipping" should have these options\n| Standard |\n| Express |',
        '"Shipping" should have these options\n| Express |\n| Standard |',
        /Actual: +"Standard", "Express"/,
      ],
      [
        '"Email" should be visible',
        '"Terms" should be visible',
        /"Terms" is on the page, but is not visible/,
      ],
      ['"Terms" should be hidden', '"Email" should be hidden', /visible/],
      ['"Problem" should be hidden', '"Place order" should be hidden', /visible/],
      ['"Email" should be attached', '"User" should be attached', /"User" was not found/],
      ['"Terms" should exist', '"User" should exist', /./],
      ['"Terms" should disappear', '"Email" should disappear', /visible/],
      [
        'the page title should contain "Checkout"',
        'the page title should contain "Login"',
        /Actual: +"Checkout/,
      ],
      ['I should see "Check" in "Title"', 'I should see "Email" in "Title"', /Actual: +"Checkout"/],
      ['"Email" should be enabled', '"Place order" should be enabled', /disabled/],
      ['"Place order" should be disabled', '"Email" should be disabled', /enabled/],
      ['"Email" should be editable', '"Currency" should be editable', /read ?-?only/i],
      ['"Express" should be checked', '"I accept the terms" should be checked', /unchecked/],
      ['"Email" should be focused', '"Boxes" should be focused', /not focused/],
      ['"Email" should be in the viewport', '"Footer" should be in the viewport', /viewport/],
      ['"Remarks" should be empty', '"Email" should be empty', /Actual: +"ada@example.com"/],
      // Last, because it makes Login the current page.
      [
        'I should be on the "Checkout" page',
        'I should be on the "Login" page',
        /Expected: .*\/login\nActual: .*\/checkout/,
      ],
    ],
  },
  properties: {
    before: ['I open the "Tea" page for "sencha"', 'I expand "Storage"'],
    cases: [
      ['"Storage" should be expanded', '"Publish" should be expanded', /collapsed/],
      [
        '"Price" should have text "€8.50"',
        '"Price" should have text "8.50"',
        /Expected: "8.50"\nActual: +"€8.50"/,
      ],
      ['"Price" should contain text "8.5"', '"Price" should contain text "9"', /Actual: +"€8.50"/],
      [
        '"Price" should match the pattern "^€\\d"',
        '"Price" should match the pattern "^\\d"',
        /Actual: +"€8.50"/,
      ],
      ['I should see "Not rated"', 'I should see "Bought from the grower"', /on the page/],
      ['"Price" should be greater than 8', '"Price" should be greater than 8.5', /Actual: +8.5/],
      [
        '"Picture" should have attribute "width" with value "240"',
        '"Picture" should have attribute "width" with value "24"',
        /"240"/,
      ],
      ['"Picture" should have class "hero"', '"Picture" should have class "her"', /hero/],
      [
        '"Picture" should have CSS "width" with value "240px"',
        '"Picture" should have CSS "width" with value "1px"',
        /240px/,
      ],
      [
        '"Picture" should have accessible name "A cup of Sencha"',
        '"Picture" should have accessible name "A cup"',
        /A cup of Sencha/,
      ],
      [
        '"Origin" should have accessible description "Bought from the grower"',
        '"Origin" should have accessible description "Bought"',
        /grower/,
      ],
      ['"Minutes" should have role "slider"', '"Minutes" should have role "button"', /slider/],
      [
        '"Star" in "Rating" should appear 5 times',
        '"Star" in "Rating" should appear 4 times',
        /Actual: +5 times/,
      ],
      ['the browser should have 1 tab', 'the browser should have 2 tabs', /Actual: +1 tab/],
    ],
  },
  rows: {
    before: [
      'I am signed in as "staff"',
      'I open the "Customers" page',
      'I fill "Search" with "Ada"',
      'I click "Sort by orders"',
      'I click "Export"',
    ],
    cases: [
      [
        '"Customers" should have at least 2 rows',
        '"Customers" should have at least 3 rows',
        /Actual: +2 rows/,
      ],
      [
        '"Customers" should have at most 2 rows',
        '"Customers" should have at most 1 row',
        /Actual: +2 rows/,
      ],
      [
        '"Customers" should contain these rows\n| Name | Orders |\n| Ada | 3 |',
        '"Customers" should contain these rows\n| Name | Orders |\n| Ada | 10 |',
        /Ada/,
      ],
      [
        'every row of "Customers" should contain text "Ada"',
        'every row of "Customers" should contain text "Zoe"',
        /Zoe/,
      ],
      [
        '"Customers" should have the column "Orders"',
        '"Customers" should have the column "Order"',
        /"Name", "Email"/,
      ],
      [undefined, 'every "Orders" cell of "Customers" should have text "7"', /"10", "3"/],
      [
        'the downloaded file "customers.csv" should contain these rows\n| name | email |\n| Zoe | zoe@example.com |',
        'the downloaded file "customers.csv" should contain these rows\n| name | email |\n| Zoe | ada@example.com |',
        /Zoe/,
      ],
      ['"Customers" should have 2 rows', '"Customers" should have 3 rows', /Actual: +2 rows/],
      [
        '"Customers" should have these rows\n| Name | Orders |\n| Ada Lovelace | 10 |\n| Ada | 3 |',
        '"Customers" should have these rows\n| Name | Orders |\n| Ada Lovelace | 10 |\n| Ada | 4 |',
        /- \| Ada +\| 4 +\|\n\+ \| Ada +\| 3 +\|/,
      ],
      [
        '"Customers" should be sorted by "Orders" descending',
        '"Customers" should be sorted by "Orders" ascending',
        /"10", "3"/,
      ],
      [
        'the file "customers.*" should be downloaded',
        'the file "orders.csv" should be downloaded',
        /Actual: +"customers.csv"/,
      ],
      [
        'the downloaded file "customers.csv" should contain "Zoe"',
        'the downloaded file "customers.csv" should contain "Xavier"',
        /name,email/,
      ],
    ],
  },
  'one row': {
    before: [
      'I am signed in as "staff"',
      'I open the "Customers" page',
      'I fill "Search" with "Bob"',
    ],
    cases: [['every "Manager" cell of "Customers" should have text "Ada"']],
  },
  validity: {
    before: [
      'I open the "Checkout" page',
      'I fill "Email" with "ada.example.com"',
      'I leave "Email"',
    ],
    cases: [
      [undefined, '"Boxes" should be required', /optional/],
      ['"Email" should be invalid', '"Boxes" should be invalid', /Actual: +valid/],
    ],
  },
  'a missing value': {
    before: ['I open the "Join" page', 'I fill "Name" with "Ada"'],
    cases: [
      ['"Email" should be required'],
      [
        '"Email" should have the error "Please fill out this field."',
        '"Name" should have the error "Please fill out this field."',
        /no error/,
      ],
    ],
  },
  browser: {
    before: [
      'I open the "Shop" page',
      '"Teas" should have 6 rows',
      'I set the cookie "a" to "1"',
      'I set the local storage item "b" to "2"',
      'I set the session storage item "d" to "4"',
      'I click "Basket"',
      'I click "Empty the basket"',
      'I dismiss the dialog',
    ],
    cases: [
      [
        'the dialog should say "Empty the basket?"',
        'the dialog should say "Empty"',
        /Actual: +"Empty the basket\?"/,
      ],
      [
        'the dialog should contain "Empty"',
        'the dialog should contain "Delete"',
        /Actual: +"Empty the basket/,
      ],
      [
        'the session storage item "d" should be "4"',
        'the session storage item "d" should be "5"',
        /Actual: +"4"/,
      ],
      ['the cookie "a" should be "1"', 'the cookie "a" should be "2"', /Actual: +"1"/],
      [
        'the local storage item "b" should exist',
        'the local storage item "c" should exist',
        /not set/,
      ],
      [
        'a POST request to "/graphql" should have been sent\n"""\n{ "operationName": "Products" }\n"""',
        'a POST request to "/graphql" should have been sent\n"""\n{ "operationName": "Other" }\n"""',
        /Actual: .*Products/,
      ],
      [
        'the WebSocket should have received "subscribe"',
        'the WebSocket should have received "goodbye"',
        /Actual: +subscribe/,
      ],
      ['the console should be free of errors'],
    ],
  },
  mail: {
    before: applying('Ada', 'ada@example.com'),
    cases: [
      [
        'an email to "ada@example.com" should arrive',
        'an email to "bob@example.com" should arrive',
        /no email to this address/,
      ],
      [
        'the email\'s subject should contain "membership"',
        'the email\'s subject should contain "Hello"',
        /Actual: +"Confirm your membership"/,
      ],
      [
        'the email should contain "Hello Ada"',
        'the email should contain "Hello Bob"',
        /Actual: +"Hello Ada/,
      ],
    ],
  },
  clipboard: {
    before: [
      ...applying('Eve', 'eve@example.com'),
      'an email to "eve@example.com" should arrive',
      'I follow the link "Confirm" in the email',
      'I click "Copy invitation"',
    ],
    cases: [
      [
        'the clipboard should contain "Join me"',
        'the clipboard should contain "Eve"',
        /Actual: +"Join me/,
      ],
    ],
  },
  api: {
    before: ['I send a GET request to "/api/products?category=Herbal"'],
    cases: [
      ['the response status should be 200', 'the response status should be 201', /Actual: +200/],
      [
        'the response header "content-type" should be "application/json"',
        'the response header "content-type" should be "json"',
        /application\/json/,
      ],
      [
        'the response header "content-type" should contain "json"',
        'the response header "content-type" should contain "xml"',
        /application\/json/,
      ],
      [
        'the response field "products[0].price" should be 5',
        'the response field "products[0].price" should be 50',
        /Actual: +5$/,
      ],
      [
        'the response field "products" should have 2 items',
        'the response field "products" should have 1 item',
        /Actual: +2 items/,
      ],
      ['the response should contain "Rooibos"', 'the response should contain "Assam"', /Rooibos/],
      [
        'the response should match the schema "schemas/products.yaml"',
        'the response should match the schema "list.json"',
        /must be array/,
      ],
      [
        'the response field "products[1].id" should eventually be "camomile"',
        'the response field "products[1].id" should eventually be "x"',
        /camomile/,
      ],
      [
        'the response status should eventually be 200',
        'the response status should eventually be 404',
        /Actual: +200/,
      ],
      ['the value "a" should be "a"', 'the value "a" should be "A"', /Actual: +"a"/],
      [
        'the number "€1,200.50" should be at least 1200',
        'the number "€1,200.50" should be less than 1200',
        /1200.5/,
      ],
    ],
  },
  'good accessibility': {
    before: ['I open the "Login" page'],
    cases: [
      ['the page should be accessible'],
      ['"Sign in" should be accessible'],
      ['the focus should move from "Username" to "Password"'],
      [
        '"Title" should have this structure\n"""\n- heading "Log in"\n"""',
        '"Title" should have this structure\n"""\n- heading "Sign up"\n"""',
        /Actual: +- heading "Log in"/,
      ],
    ],
  },
  'broken accessibility': {
    before: ['I open the "Newsletter" page'],
    cases: [
      [
        'the page should be accessible except for "button-name, image-alt, label, color-contrast, target-size"',
        'the page should be accessible',
        /rule "button-name".*\n +"Join"\n[^]*aria-label[^]*rule "color-contrast"/,
      ],
      [undefined, '"Address" should be accessible', /rule "label".*\n +"Address"/],
      [undefined, 'the focus should move from "Address" to "Join"', /not focused/],
    ],
  },
  'good speed': {
    before: ['I open the "Shop" page', 'I click "In stock only"'],
    cases: [
      ['the "Shop" page should meet its budgets'],
      ['the CLS should be under 0.1'],
      ['the last step should take under 60000 ms'],
    ],
  },
  'broken speed': {
    before: ['I open the "Offers" page'],
    // A measurement takes its time to settle.
    within: '10 seconds',
    cases: [
      [undefined, 'the last step should take under 200 ms', /Actual: +\d+ ms/],
      [undefined, 'the LCP should be under 900', /Expected: LCP under 900 ms\nActual: +LCP \d+ ms/],
      [undefined, 'the CLS should be under 0.1', /Actual: +CLS 0\.\d+/],
      [
        'the page should meet these budgets\n| script request count | 2 |',
        'the page should meet these budgets\n| TTFB | 250 |\n| FCP | 250 |\n| load time | 900 |\n| script bytes | 100000 |',
        /TTFB \d+ ms, FCP \d+ ms, load time \d+ ms, script bytes 4\d{5}/,
      ],
      [undefined, 'the "Offers" page should meet its budgets', /bytes under 50000/],
      [undefined, 'the console should be free of errors', /could not be priced/],
    ],
  },
  'broken responsiveness': {
    before: ['I open the "Offers" page', 'I click "Show more"'],
    within: '10 seconds',
    cases: [[undefined, 'the INP should be under 200', /Actual: +INP \d+ ms/]],
  },
  'good app': {
    before: [
      'I open the "App" page',
      'the service worker should be active',
      'the browser offers to install the app',
      'I click "Install"',
      'I set the cookie "release" to "2"',
      'I check for a service worker update',
    ],
    cases: [
      ['the service worker should be in control'],
      [
        'the cache "shop-v1" should hold "/app.js"',
        'the cache "shop-v1" should hold "/basket"',
        /Actual: .*\/app\.js/,
      ],
      ['the manifest field "display" should be "standalone"'],
      ['the manifest should have an icon of size "192x192"'],
      ['the install prompt should have been shown'],
      [
        'a service worker update should be waiting',
        'the service worker update should have taken over',
        /an update is waiting/,
      ],
    ],
  },
  'updated app': {
    before: [
      'I open the "App" page',
      'the service worker should be in control',
      'I set the cookie "release" to "2"',
      'I check for a service worker update',
      'I click "Update now"',
    ],
    cases: [
      [
        'the service worker update should have taken over',
        'a service worker update should be waiting',
        /no update is waiting/,
      ],
    ],
  },
  'broken app': {
    before: ['I go to "/broken/app"', 'the browser offers to install the app'],
    cases: [
      [undefined, 'the service worker should be registered', /no service worker/],
      [undefined, 'the manifest field "display" should be "standalone"', /Actual: +"browser"/],
      [undefined, 'the manifest should have an icon of size "512x512"', /says 512x512, is 48x48/],
      [undefined, 'the install prompt should have been shown', /not shown/],
    ],
  },
  '@browser:chromium-full push and sync': {
    before: [
      'I grant the notifications permission',
      'I open the "App" page',
      'the service worker should be in control',
      'the push message "Shipped" arrives',
      'I go offline',
      'I fill "Reference" with "usual"',
      'I click "Order the usual"',
    ],
    cases: [
      [
        'the notification "Shipped" should be shown',
        'the notification "Lost" should be shown',
        /"Shipped"/,
      ],
      [
        'the background sync "outbox" should be pending',
        'the background sync "inbox" should be pending',
        /"outbox" pending/,
      ],
    ],
  },
  'good looks': {
    before: ['I open the "Wrapping" page'],
    within: '4 seconds',
    cases: [['the page should look like "wrapping"'], ['"Paper" should look like "paper"']],
  },
  'broken looks': {
    before: ['I open the "Wrapping" page', 'I go to "/broken/wrapping"'],
    within: '4 seconds',
    cases: [
      [
        'the page should look like "wrapping" with a tolerance of 60 percent',
        'the page should look like "wrapping"',
        /does not look like its baseline.*--update-snapshots/,
      ],
      [undefined, '"Paper" should look like "paper"', /does not look like its baseline/],
    ],
  },
};

export const brokenPages = `
  page: Newsletter
  path: /broken/newsletter
  elements:
    Address: { kind: textbox, testId: email }
    Join: { kind: button, testId: join }
  ---
  page: Offers
  path: /broken/offers
  budgets: { bytes: 50000 }
  elements:
    Show more: button
`;
