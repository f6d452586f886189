@api
Feature: The shop's API

  @smoke
  Scenario: Teas by category
    When I send a GET request to "/api/products"
      | query | category | Herbal |
    Then the response status should be 200
    And the response header "Content-Type" should contain "json"
    And the response field "products" should have 2 items
    And the response field "products[0].name" should be "Rooibos"
    And the response should match the schema "schemas/products.yaml"

  Scenario: An order gets packed
    Given there is an order for "${fake.person.fullName}"
    Then the response header "Location" should be "/api/orders/${order}"
    When I send a GET request to "/api/orders/${order}"
    Then the response field "state" should eventually be "packed" within 10 seconds

  Scenario: An order needs a name
    When I send a POST request to "/api/orders"
      """json
      { "items": [] }
      """
    Then the response status should be 422
    And the response should contain "needs a name"

  Scenario: A token stands in for the cookie
    Given I send a POST request to "/api/sessions"
      | form | username | ada                         |
      | form | password | ${secret.CUSTOMER_PASSWORD} |
    And I remember the response field "token" as "token"
    When I set the request header "Authorization" to "Bearer ${token}"
    And I send a GET request to "/api/me"
    Then the response field "name" should be "Ada"

  Scenario: Customers may not list customers
    Given I am signed in as "customer"
    When I send a GET request to "/api/customers"
    Then the response status should be 403

  Scenario: The range, through GraphQL
    When I send the GraphQL query to "/graphql"
      """graphql
      query Products { products { name } }
      """
    Then the response field "data.products" should have 6 items

  Scenario: The office sends strangers to the login page
    Given I do not follow redirects
    When I send a GET request to "/admin/customers"
    Then the response status should be 303
    And the response header "Location" should be "/login"
