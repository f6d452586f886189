@visual
Feature: How the shop looks

  @pixels
  Scenario: The wrapping paper
    When I open the "Wrapping" page
    Then the page should look like "wrapping"

  @pixels
  Scenario: The pattern alone
    When I open the "Wrapping" page
    Then "Paper" should look like "paper" ignoring "Stamp"

  Scenario: The guide's structure
    When I open the "Guide" page
    Then the page should have the structure "guide"
    And "Method" should have this structure
      """yaml
      - list "Method":
          - listitem: Warm the pot
      """
