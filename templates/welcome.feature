Feature: Welcome

  @smoke
  Scenario: A visitor is greeted by name
    Given I open the "Welcome" page
    When I fill "Your name" with "Ada"
    And I click "Say hello"
    Then "Greeting" should have text "Hello, Ada!"
