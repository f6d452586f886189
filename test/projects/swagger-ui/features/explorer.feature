Feature: Trying the API out

  Background:
    Given I open the "API explorer" page
    And "Operations" should have 2 rows

  Scenario: Finding a tea
    When I try out "Find a tea"
    And I fill "Parameter" for "id" in the "Find a tea" row of "Operations" with "sencha"
    And I select "large" in "Choice" for "size" in the "Find a tea" row of "Operations"
    And I click "Execute" in the "Find a tea" row of "Operations"
    Then "Status" in the "Find a tea" row of "Operations" should have text "200"
    And "Response body" in the "Find a tea" row of "Operations" should contain text "\"size\": \"large\""

  Scenario: A required parameter is left out
    When I try out "Find a tea"
    And I click "Execute" in row 1 of "Operations"
    Then "Errors" in row 1 of "Operations" should contain text "Required field is not provided"
    And a GET request to "/teas/*" should not have been sent

  Scenario: Ordering tea
    When I try out "Order tea"
    And I fill "Request body" in the "Order tea" row of "Operations" with "{ \"tea\": \"Assam\" }"
    And I click "Execute" in the "Order tea" row of "Operations"
    Then "Status" in the "Order tea" row of "Operations" should contain text "201"
    And "Response body" in the "Order tea" row of "Operations" should contain text "Assam"
