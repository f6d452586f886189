Feature: Names

  Scenario: Unknown things
    Given I open the "Login" page
    When I click "Sing in"
    And I fill "Username" with "${data.users.admn.email}"
    And I fill "Username" with "${cod}"
    And I am signed in as "admn"
    And I open the "Logn" page

  Scenario: Ambiguous element
    When I click "Save"

  Scenario: Ambiguous step
    When I tidy up

  Scenario: Kinds, values and rows
    Given I open the "Login" page
    When I fill "Sign in" with "x"
    And I click "Language"
    And I click "Sign in" for "Ada"
    And I click "Forget"
    And I click "Forget" in row 0 of "Accounts"
    And the locale is "de-DE"
    And I mock GET requests to "/a" with the file "../../../../../../../etc/passwd"
    And I mock GET requests to "/a" with the file "missing.json"

  Scenario Outline: One mistake inside a keyword, reached by three rows
    When I sign in as "<user>"

    Examples:
      | user |
      | a    |
      | b    |
      | c    |

  Scenario: Recursion
    When I go in circles

  Scenario: New steps
    When I clik "Sign in"
    And I order 3 cups of "Assam"

  @draft
  Scenario: Not there yet
    When I pay by invoice
