@mocks
Feature: When other services misbehave

  @either-way
  Scenario: Delivery times are shown
    Given I mock GET requests to "/api/delivery"
      """json
      { "days": 2, "carrier": "Post" }
      """
    When I open the "Tea" page for "assam"
    Then "Delivery" should have text "With you in 2 days by ${env.CARRIER}"

  Scenario: A slow carrier
    Given I mock GET requests to "/api/delivery" with the file "mocks/delivery.json"
    And I delay GET requests to "/api/delivery" by 300 ms
    When I open the "Tea" page for "assam"
    Then "Delivery" should have text "With you in 9 days by Barge"

  Scenario: Another carrier
    Given I change the responses to GET requests to "/api/delivery"
      | carrier | Bicycle |
    When I open the "Tea" page for "assam"
    Then "Delivery" should have text "With you in 2 days by Bicycle"

  Scenario: The carrier's service is down
    Given I mock GET requests to "/api/delivery" with status 503
    When I open the "Tea" page for "assam"
    Then "Delivery" should have text "Delivery times are unknown"

  Scenario: The range cannot be loaded
    Given I fail POST requests to "/graphql"
    When I open the "Shop" page
    Then "Problem" should have text "The teas could not be loaded"

  Scenario: Only one tea is left
    Given I mock the GraphQL operation "Products"
      """json
      { "data": { "products": [{ "id": "pu-erh", "name": "Pu-erh", "note": "Aged", "price": 12, "colour": "#442211" }] } }
      """
    When I open the "Shop" page
    Then "Teas" should have these rows
      | Pu-erh |

  Scenario: News arrives while the page is open
    Given I mock the WebSocket "/live"
      | subscribe | No news |
    When I open the "Shop" page
    Then the WebSocket should have received "subscribe"
    And "News" should have text "No news"
    When the WebSocket sends "Matcha is back"
    Then "News" should have text "Matcha is back"

  Scenario: Exchange rates from a recording
    Given I replay the HAR file "mocks/rates.har" for "http://rates.localhost/**"
    When I go to "http://rates.localhost/today"
    Then I should see "0.86 GBP"
