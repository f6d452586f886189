@all
Feature: Everything
  A description.

  Background:
    Given I open the "Users" page

  Scenario: Twice
    When I send a POST request to "/api"
      | header | Accept | text/plain |
      """
      one
        two
      """

  Scenario: Twice
    Then "Save" should not be visible within 2 seconds (soft)

  Rule: Cities

    Background:
      Given I click "Save"

    Scenario Outline: Moving to <city>
      When I fill "City" in "Address form" with "<city>"

      @near
      Examples: Near
        | city |
        | York |

      @far
      Examples: Far
        | city  |
        | Kyoto |
