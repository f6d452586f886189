Feature: Joining the tea club

  @mail
  Scenario: The link in the mail confirms a new member
    When I apply as "Ada" with the address "${unique}@example.com"
    Then an email to "${unique}@example.com" should arrive with the subject "Confirm your membership"
    And the email should contain "Hello Ada"
    When I follow the link "Confirm" in the email
    Then the page title should contain "Welcome, Ada"
    When I click the "Copy invitation" button
    Then the clipboard should contain "Join me"

  @mail
  Scenario: So does its code
    When I apply as "Bob" with the address "${unique}@example.com"
    Then an email to "${unique}@example.com" should arrive
    And the email's subject should contain "membership"
    When I remember the code in the email as "code"
    And I fill "Code" with "${code}"
    And I click "Confirm"
    Then I should see "Welcome, Bob" in "Title"

  Scenario: An application needs an address
    Given I open the "Join" page
    And I remember the URL as "form"
    Then "Email" should be required
    When I fill "Name" with "Ada"
    And I press Enter
    Then "Email" should be focused
    And "Email" should be invalid
    And "Email" should have the error "Please fill out this field."
    And the URL should be "${form}"
    And the URL should match the pattern "/join$"

  Scenario: A name that was typed outlasts a reload
    Given I open the "Join" page
    When I fill "Name" with "Ada"
    Then the session storage item "name" should be "Ada"
    When I set the session storage item "name" to "Bob"
    And I reload the page
    Then "Name" should have value "Bob"
