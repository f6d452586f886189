@office
Feature: The office
  Staff look after customers and pack their orders.

  Background:
    Given I open the "Customers" page

  Scenario: Looking a customer up
    Then the "Manager" cell in the "Bob" row of "Customers" should have text "Ada"
    And the "Email" cell in the "Ada" row of "Customers" should have text "ada@example.com"
    And "Customers" should contain these rows
      | Name | Manager |
      | Bob  | Ada     |
    When I find the "Zoe" row of "Customers" by clicking "Next page"
    Then the "Orders" cell in the "Zoe" row of "Customers" should be equal to 2

  Scenario: Searching narrows the list
    When the user enters "Bob" in the "Search" field
    Then "Customers" should have the column "Manager"
    And every "Manager" cell of "Customers" should have text "Ada"
    When she remembers the number in the "Orders" cell in the row containing "bob@example.com" of "Customers" as "orders"
    Then the number "${orders}" should be greater than 0

  Scenario: The best customers first
    When I click "Sort by orders"
    Then "Customers" should be sorted by "Orders" descending

  @lock:customers
  Scenario: Adding a customer
    Given I remember "${new.customer(manager: Lee)}" as "customer"
    And afterwards I send a DELETE request to "/api/customers/${customer.email}"
    When I click "Add customer"
    And I fill in "New customer" with "${customer}"
    And I click "Save" in "New customer"
    Then "Message" should have text "Customer saved"
    When I fill "Search" with "${customer.email}"
    Then the "${customer.name}" row of "Customers" should be visible
    And the "Manager" cell in row 1 of "Customers" should have text "${customer.manager}"

  @lock:customers
  Scenario: Deleting a customer
    Given I remember "${new.customer.regular(manager: Ada)}" as "customer"
    And I send a POST request to "/api/customers" with "${customer}"
    And afterwards I send a DELETE request to "/api/customers/${customer.email}"
    When I reload the page
    And I fill "Search" with "${customer.email}"
    And I click "Delete" in the "${customer.name}" row of "Customers"
    And I accept the dialog
    Then the dialog should contain "Delete"
    And "Customers" should have 0 rows

  Scenario: Exporting the customers
    When I click "Export"
    Then the file "customers.csv" should be downloaded
    And the downloaded file "customers.csv" should contain "Zoe,zoe@example.com"
    And the downloaded file "customers.csv" should contain these rows
      | name | email           |
      | Bob  | bob@example.com |

  Scenario: Packing an order
    When I click "Packing link"
    And I drag the "Order 101" row of "To pack" to "Packed"
    Then "Packed" should have these rows
      | Order 101 |
    And "To pack" should have 1 row

  Scenario: Waiting for an order to be packed
    Given there is an order for "Ada"
    When I go to "/api/orders/${order}"
    Then I reload the page until I should see "packed" within 10 seconds
