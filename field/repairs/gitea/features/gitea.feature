Feature: A repository and its owner

  Scenario: An issue is opened
    Given I open the "Issues" page
    When I click "New Issue"
    And I fill "Title" with "Lamp ${unique}"
    And I click "Create Issue"
    Then "Heading" should contain text "Lamp ${unique}"

  Scenario: An issue is closed
    Given I open the "New issue" page
    And I fill "Title" with "Rope ${unique}"
    And I click "Create Issue"
    When I click "Close Issue"
    Then "State" should have text "Closed"

  Scenario: An issue gets a comment
    Given I open the "Issue" page for "2"
    When I fill "Leave a comment" with "Tar **${unique}** twice"
    And I click "Comment"
    Then I should see "Tar ${unique} twice"

  Scenario: Issues are searched
    Given I open the "Issues" page
    When I fill "Search…" with "adrift"
    And I press "Enter"
    Then "Issues" should have 1 row
    And row 1 of "Issues" should contain text "Buoy 4 is adrift"

  Scenario: A label is made
    Given I open the "Labels" page
    When I click "New Label"
    And I fill "Name" in "Label dialog" with "fog-${unique}"
    And I fill "Color" in "Label dialog" with "#aa5500"
    And I click "Save" in "Label dialog"
    And I reload the page
    Then I should see "fog-${unique}"

  Scenario: The labels are a click away
    Given I open the "Issues" page
    When I click "Labels"
    Then I should be on the "Labels" page

  Scenario: A milestone is made
    Given I open the "Milestones" page
    When I click "New Milestone"
    And I fill "Title" with "Neap ${unique}"
    And I click "Create Milestone"
    Then I should see "The milestone \"Neap ${unique}\" has been created."

  @lock:profile
  Scenario: The owner gives her name and her place
    Given I open the "Profile settings" page
    When I fill "Full Name" with "Mara ${unique}"
    And I fill "Location" with "Pier ${unique}"
    And I click "Update Profile"
    And I go to "/mara"
    Then I should see "Mara ${unique}"
    And I should see "Pier ${unique}"

  Scenario: The users are listed
    Given I open the "Users" page
    Then the "Email Address" cell in the "jonas" row of "Users" should have text "jonas@example.org"

  Scenario: A user can be made
    Given I open the "Users" page
    When I click "Create User Account"
    Then the URL should be "/-/admin/users/new"
