@offline
Feature: The shop as an app

  Background:
    Given I open the "App" page
    And the service worker should be in control

  Scenario: It can be installed
    Then the manifest field "display" should be "standalone"
    And the manifest should have an icon of size "512x512"
    When the browser offers to install the app
    And I click "Install"
    Then the install prompt should have been shown

  Scenario: It opens without a connection
    Given the cache "shop-v1" should hold "/app.js"
    When I go offline
    And I reload the page
    And I click "Check stock"
    Then "Message" should have text "You are offline"
    When I go online
    And I click "Check stock"
    Then "Message" should have text "Stock is up to date"

  Scenario: Its cache can be cleared
    When I clear the cache "shop-v1"
    Then the cache "shop-v1" should not hold "/app.js"

  Scenario: An update waits until it is wanted
    Given I set the cookie "release" to "2"
    When I check for a service worker update
    Then a service worker update should be waiting
    When I click "Update now"
    Then the service worker update should have taken over

  @browser:chromium-full
  Scenario: It says when an order has shipped
    Given I grant the notifications permission
    When the push message "Your order has shipped" arrives
    Then the notification "Your order has shipped" should be shown

  @browser:chromium-full
  Scenario: An order placed offline is sent later
    Given afterwards I send a DELETE request to "/api/orders/${unique}"
    When I go offline
    And I fill "Reference" with "${unique}"
    And I click "Order the usual"
    Then the background sync "outbox" should be pending
    When I send a GET request to "/api/orders/${unique}"
    Then the response status should be 404
    When I go online
    Then the response status should eventually be 200 within 15 seconds
