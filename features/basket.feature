@shop
Feature: The basket

  Background:
    Given I open the "Shop" page
    And I put "Sencha" in the basket
    And I put "Assam" in the basket
    And I click "Basket"

  @smoke
  Scenario: The total follows the quantities
    Given I remember the text of "Total" as "before"
    When I fill "Quantity" in the "Assam" row of "Items" with "3"
    Then "Items" should have these rows
      | Tea    | Price  |
      | Sencha | €8.50  |
      | Assam  | €18.00 |
    And "Total" should have text "€26.50"
    When I remember the text of "Total" as "after"
    Then the number "${after}" should be greater than "${before}"

  Scenario: The basket outlasts a reload
    When I reload the page
    Then "Basket count" should have text "2"
    And the local storage item "basket" should exist

  Scenario: Removing a tea asks first
    When I click "Remove" in the "Assam" row of "Items"
    Then the dialog should say "Remove Assam?"
    When I dismiss the dialog
    Then "Items" should have 2 rows
    When I click "Remove" in the "Assam" row of "Items"
    And I accept the dialog
    Then the "Assam" row of "Items" should not be visible

  Scenario: Emptying the basket
    When I click "Empty the basket"
    And I accept the dialog
    And I accept the dialog
    Then the dialog should say "Your basket is empty"
    And "Items" should be empty

  Scenario: A gift note
    When I click "Add a gift note"
    And I answer the dialog with "Happy birthday"
    Then "Gift note" should have text "Happy birthday"
    And I take a screenshot named "basket with a note"
