Feature: Names

  Scenario: Every way to name an element
    Given I open the "Users" page
    When I click "Language" for "Deutsch"
    And I click "  CITY "
    And I click the "Ada" row of "Users"
    And I click "Delete" in row 2 of "Users"
    And I click "Delete" in the last row of "Users"
    And I click the "Email" cell in the "Ada" row of "Users"
    And I click "Save" on the "Support" page

  Scenario: The current page follows links, and a page without a path does not change it
    Given I open the "Users" page
    When I fill "Search" with "tea"
    And I tidy up
    And I click "Help"
    And I tidy up
    And I click "Save"

  Scenario: The one page that has a name becomes current
    When I clear "Question"
    And I click "Save"

  Scenario: A path takes its parameter as text
    When I open the "Support" page for "a/b c"
