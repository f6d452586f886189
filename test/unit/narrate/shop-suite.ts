// A small suite with a check of most sorts, for the tests of `diff` to edit.
import { MemoryProject } from '../support/memory-project.js';

export const files = {
  config: 'readthrough.config.yaml',
  page: 'pages/shop.yaml',
  feature: 'features/shop.feature',
  schema: 'data/order.schema.json',
  structure: 'features/shop.baselines/basket.aria.yml',
};

const texts = {
  [files.config]: `
    retries: 1
    variables: { MOST: 200 }
    timeout: 20000
    use: { actionTimeout: 4000 }
    suites:
      smoke: { tags: "@pay" }
    roles:
      buyer:
        signIn:
          - I open the "Shop" page
          - I fill "Name" with "Ada"
          - I click "Sign in"
          - I should see "Hello"
      owner:
        signIn:
          - I open the "Shop" page
          - I fill "Name" with "Bo"
          - I click "Sign in"
          - I should see "Hello"
    hooks:
      - tags: "@pay"
        before: [I open the "Shop" page]
        after: [there should be no console errors]
  `,
  [files.page]: `
    page: Shop
    path: /shop
    budgets: { LCP: 1000, CLS: 0.1 }
    elements:
      Name: textbox
      Note: textbox
      Sign in: button
      Add: button
      Pay: button
      Help: button
      Export: button
      Total: { kind: text, css: .total }
      Code: { kind: text, css: .code }
      Error: { kind: text, css: .error }
      Basket: list
      Orders: table
  `,
  [files.schema]: `{
    "type": "object",
    "required": ["id", "state"],
    "$defs": { "note": { "maxLength": 9 } },
    "additionalProperties": false,
    "properties": {
      "id": { "type": "integer", "minimum": 1 },
      "teas": { "exclusiveMaximum": 5 },
      "note": { "$ref": "#/$defs/note" },
      "state": { "enum": ["new", "paid"] }
    }
  }`,
  [files.structure]: `
    - heading "Basket" [level=2]
    - list:
      - listitem: Assam
    - button "Pay"
  `,
  [files.feature]: `
    Feature: Shop
      Buyers can order tea.

      Rule: An order can be returned within 30 days

        @pay
        Scenario: Paying
          Given I mock GET requests to "/api/rates"
          And I change the responses to GET requests to "/api/stock"
            | count | 3 |
          When I fill "Name" with "Assam"
          And I fill "Note" with "Ring twice"
          And I click "Pay"
          Then "Total" should have text "5 euros"
          And "Error" should be hidden
          And "Basket" should have 0 rows
          And "Pay" should be disabled
          And "Code" should be at most "\${env.MOST}"
          And "Code" should match the pattern "^A-[0-9]{4}$"
          And the URL should be "/thanks"
          And I should see "You ordered Assam"

        Scenario: Keeping
          Given I am signed in as "buyer"
          And I open the "Shop" page
          When I click "Add"
          Then "Basket" should have at least 1 row
          When I reload the page
          Then "Total" should contain text "3 teas"
          And "Basket" should have the structure "basket"

        Scenario: Exporting
          Given I open the "Shop" page
          When I click "Export"
          Then the file "orders.csv" should be downloaded
          When I click "Help"
          Then "Orders" should contain these rows
            | Tea    | State |
            | Assam  | new   |
            | Sencha | paid  |

      Rule: The shop works on a bad line

        Scenario: Offline
          Given I open the "Shop" page
          And I remember the text of "Total" as "before"
          When I go offline
          And I click "Add"
          Then "Total" should not have text "0"
          And "Code" should have text "\${before}"

        Scenario: Slow
          Given the network is 3G
          And the CPU is 4 times slower
          When I open the "Shop" page
          Then the "Shop" page should meet its budgets

        Scenario: Ordering
          When I send a POST request to "/api/orders"
            """
            { "name": "Ada" }
            """
          Then the response status should be 201
          And the response should match the schema "order.schema.json"
          And the response should contain
            """
            { "state": "new", "buyer": { "name": "Ada", "town": "York" }, "teas": [1, 2] }
            """

        Scenario Outline: Searching
          Given I open the "Shop" page
          When I fill "Name" with "<tea>"
          Then I should not see "No <tea>"
          Examples:
            | tea    |
            | Oolong |
            | Matcha |
  `,
};

export const shopSuite = () => new MemoryProject(texts).commit();
