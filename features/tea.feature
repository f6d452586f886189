@shop
Feature: A tea's own page

  Background:
    Given I open the "Tea" page for "sencha"

  Scenario: More detail on request
    Then "Storage advice" should be hidden
    When I expand "Storage"
    Then "Storage" should be expanded
    And I should see "Keep it dry and dark."
    When I collapse "Storage"
    Then "Storage advice" should be hidden
    When I hover over "Origin"
    Then "Origin note" should have text "Bought from the grower"
    And "Origin" should have accessible description "Bought from the grower"
    And "Footer" should not be in the viewport
    When I scroll to "Footer"
    Then "Footer" should be in the viewport

  Scenario: The picture can be enlarged and saved
    Then "Picture" should have accessible name "A cup of Sencha" (soft)
    And "Picture" should have attribute "width" with value "240" (soft)
    When I double-click "Picture"
    Then "Picture" should have class "zoomed"
    When I right-click "Picture"
    Then "Save picture" should be visible

  Scenario: The timer rings when the tea has brewed
    When I slide "Minutes" to 5
    And I click "Start timer"
    And I skip ahead 4 minutes
    Then "Timer" should have text "Brewing"
    When I skip ahead 1 minute
    Then "Timer" should have text "Ready"

  Scenario: Writing a review
    Then "Star" in "Rating" should appear 5 times
    When I give "Rating" 4 stars
    Then "Verdict" in "Rating" should have text "Rated 4 of 5"
    When I upload "photo.svg" to "Photo"
    And I fill "Review" with "Fresh as cut grass"
    And I press "Control+Enter" in "Review"
    Then "Message" should have text "Published \"Fresh as cut grass\" with photo.svg"
    And "Message" should have role "status"

  Scenario: The brewing guide opens beside the shop
    When I click "Brewing guide"
    And I switch to the new tab
    Then I should be on the "Guide" page
    And "Method" should contain text "Warm the pot"
    And the browser should have 2 tabs
    When I switch to the previous tab
    Then I should be on the "Tea" page
    When I close the tab
    Then the browser should have 1 tab

  Scenario: A longer review, with two attachments
    When I fill "Review" with
      """
      Fresh as cut grass
      """
    And I upload these files to "Photo"
      | photo.svg  |
      | prices.csv |
    And I click "Publish"
    Then "Message" should contain text "\"Fresh as cut grass\" with photo.svg and prices.csv"

  Scenario: A link opens in the background
    Then "Storage advice" should exist
    When I click "Visit us" while holding "ControlOrMeta"
    Then the browser should have 2 tabs
