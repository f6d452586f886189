@accessibility
Feature: The shop is for everyone

  Scenario Outline: The <page> page is accessible
    When I open the "<page>" page
    Then the page should be accessible

    Examples:
      | page     |
      | Shop     |
      | Checkout |

  Scenario: Signing in by keyboard
    Given I open the "Login" page
    Then "Sign in" should be accessible at level AAA
    And the focus should move from "Username" to "Password"
    And I tab through these elements
      | Code    |
      | Sign in |
