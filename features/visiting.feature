@emulation
Feature: The shop fits its visitor

  Scenario: A visitor from Germany, on a Friday evening
    Given the locale is "de-DE"
    And the time zone is "Europe/Berlin"
    And the time is "2030-02-01 21:00"
    When I open the "Visit" page
    Then "Fact" for "today" should have text "Freitag"
    And "Fact" for "your-time-zone" should have text "Europe/Berlin"
    And "Fact" for "a-pot-of-tea" should have text "4,50 €"

  Scenario: A visitor with a phone
    Given I use the device "Pixel 7"
    And the colour scheme is dark
    When I open the "Visit" page
    Then "Fact" for "pointer" should have text "touch"
    And "Fact" for "theme" should have text "dark"

  Scenario: A small window and a chosen theme
    Given the viewport is 400 by 700
    And I open the "Visit" page
    When I set the local storage item "theme" to "dark"
    And I reload the page
    Then "Fact" for "screen" should have text "narrow"
    And "Fact" for "theme" should have text "dark"

  Scenario: The distance needs the visitor's permission
    Given my location is 53.52, 13.4
    And I open the "Visit" page
    When I click "How far is it?"
    Then "Fact" for "distance" should have text "111 km"
    When I revoke all permissions
    And I reload the page
    And I click "How far is it?"
    Then "Fact" for "distance" should have text "Unknown"

  Scenario: Consent is remembered in a cookie
    Given I open the "Visit" page
    When I click "Allow" in "Cookies"
    Then the cookie "consent" should be "yes"
    And "Cookies" should not be visible
    When I clear the cookies
    And I reload the page
    Then "Cookies" should be visible

  Scenario: A visitor with a touch screen agrees to cookies when asked
    Given whenever "Cookies" on the "Visit" page appears, I tap "Allow" in "Cookies"
    When I open the "Visit" page
    Then the cookie "consent" should be "yes"
