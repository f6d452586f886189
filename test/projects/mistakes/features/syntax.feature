Feature: Syntax

  Scenario: A line that is no step
    Given I open the "Login" page
    Wen I click "Sign in"
