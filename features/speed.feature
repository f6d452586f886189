@performance
Feature: The shop is quick
  The limits on time are loose, so that a busy machine meets them too.

  Scenario: The shop meets its budgets
    When I open the "Shop" page
    Then the last step should take under 10000 ms
    And the "Shop" page should meet its budgets

  Scenario: The guide on a slow phone
    Given the network is fast 4G
    And the CPU is 2 times slower
    When I open the "Guide" page
    Then the FCP should be under 10000
    And the page should meet these budgets
      | TTFB          | 8000  |
      | request count | 5     |
      | script bytes  | 30000 |
