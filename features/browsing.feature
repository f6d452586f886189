@shop
Feature: Finding a tea
  Visitors narrow the range down until they see the tea they want.

  Background:
    Given I open the "Shop" page

  @smoke @quiet-console
  Scenario: The whole range is on show
    Then the page title should be "Our teas · Leaf & Kettle"
    And "Teas" should have 6 rows
    And "Name" in the first row of "Teas" should have text "Sencha"
    And "Name" in the last row of "Teas" should have text "Camomile"
    And "Add" in the "Matcha" row of "Teas" should be disabled
    And "Loading" should not be attached

  Rule: Filters work together

    Scenario: Searching by name
      When I type "grey" in "Search"
      Then "Teas" should have these rows
        | Earl Grey |
      When I clear "Search"
      Then "Search" should be empty
      And "Teas" should have 6 rows

    Scenario: Green teas that are in stock
      When I select "Green" in "Category"
      And I check "In stock only"
      Then "Category" should have "Green" selected
      And "Teas" should have 1 row
      When I uncheck "In stock only"
      Then the "Matcha" row of "Teas" should be visible

    Scenario: The cheapest first, up to a limit
      Then "Sort by" should have these options
        | Featured |
        | Name     |
        | Price    |
      When I select "Price" in "Sort by"
      And I slide "Highest price" to 6
      Then "Teas" should have these rows
        | Camomile |
        | Rooibos  |
        | Assam    |
      And "Price" in the last row of "Teas" should be at most 6

  Rule: Every tea has a page

    @examples-file
    Scenario Outline: <tea> costs <price>
      When I click "Name" in the "<tea>" row of "Teas"
      Then I should be on the "Tea" page
      And "Title" should have text "<tea>"
      And "Price" should have text "<price>"

      Examples: from prices.csv

    Scenario: Back and forward
      When I click "Name" in the "Assam" row of "Teas"
      Then the URL should be "/teas/assam"
      When I go back
      Then I should be on the "Shop" page
      When I go forward
      Then the URL should contain "assam"

    Scenario: Narrowing the range with the pointer
      Given I open the "Shop" page
      Then "Loading" should disappear
      And "Teas" should have at least 5 rows
      And every row of "Teas" should contain text "€"
      When I scroll "Teas" until the sixth row of "Teas" should be in the viewport
      And I drag "Highest price" by -5, 0
      Then "Teas" should have at most 5 rows
