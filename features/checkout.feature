@shop
Feature: Checking out
  An order needs an address and the customer's consent to the terms.

  @smoke
  Scenario: Ordering a present
    Given I open the "Shop" page
    And I put "Earl Grey" in the basket
    And I remember "${new.address}" as "address"
    And I remember "${fake.internet.email}" as "email"
    When I click "Basket"
    And I click "Check out"
    And I fill in "Delivery address" with "${address}"
    And I fill in the form
      | Email         | ${email}           |
      | Country       | Japan              |
      | Delivery date | ${date(in 3 days)} |
      | Shipping      | Express            |
    And I select these options in "Extras"
      | Gift wrap |
      | Tin       |
    And I place the order
    Then "Recipient" should have text "${address.Name}"
    And "Order number" should match the pattern "^A-[0-9a-f]+$"
    And a POST request to "/api/orders" should have been sent
      """json
      {
        "street": "${address.Street}", "city": "${address.City}", "country": "Japan", "email": "${email}",
        "delivery-date": "${date(in 3 days)}", "shipping": "Express", "extras": ["Gift wrap", "Tin"]
      }
      """

  Scenario: The terms come first
    Given I open the "Checkout" page
    Then "Place order" should not be enabled
    When I click "Read the terms"
    Then "Terms" should contain text "30 days"
    When I click "Close" in "Terms"
    And I set "I accept the terms" to "yes"
    Then "I accept the terms" should be checked
    And "Place order" should be enabled

  Scenario: A mistyped email address is pointed out
    Given I open the "Checkout" page
    When I focus "Email"
    Then "Email" should be focused
    When I fill "Email" with "ada.example.com"
    And I leave "Email"
    Then "Problem" should have text "This is not an email address"
    And "Problem" should have CSS "color" with value "rgb(190, 30, 30)"

  Scenario: Paying by card from another address
    Given I open the "Checkout" page
    Then "Country" should have the option "France"
    And "Currency" should not be editable
    When I expand "Another billing address"
    And I fill in "Billing address" with "${data.addresses.office}"
    And I fill "Card number" in "Payment" with "4242 4242 4242 4242"
    And I fill "Security code" in "Bank check" in "Payment" with "007"
    Then "Card number" in "Payment" should have value "4242 4242 4242 4242"
    And "Security code" in "Bank check" in "Payment" should have value "007"
    And "Name" in "Billing address" should have value "Accounts"
    And "Street" in "Billing address" should have value "1 Kettle Lane"
    When I remember the value of "City" in "Billing address" as "city"
    Then the value "${city}" should be "Leeds"
