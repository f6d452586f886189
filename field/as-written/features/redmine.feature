Feature: Redmine, as a tester would write it down

  Background:
    Given the user goes to "/login"
    And enters "admin" in the "Login" field
    And enters "${env.PASSWORD}" in the "Password" field
    And clicks the "Login" button

  @german
  Scenario: Signing out
    When the user clicks the "Sign out" link
    Then the "Sign in" link should be visible
    And the "Administration" link should not be visible

  @german
  Scenario: Creating a project
    When the user clicks the "Projects" link
    And clicks the "New project" link
    And enters "Dock ${unique}" in the "Name" field
    And unchecks the "Public" checkbox
    And clicks the "Create" button
    Then the user should see "Successful creation."
    And the "Public" checkbox should not be checked

  Scenario: A project needs a name
    When the user goes to "/projects/new"
    Then the "Name" field should be required
    When she clicks the "Create" button
    Then the "Name cannot be blank" text should be visible

  Scenario: Reporting an issue
    When the user goes to "/projects/harbour"
    And clicks the "Issues" tab
    And clicks the "New issue" link
    And selects "Support" in the "Tracker" dropdown
    And enters "Lamp ${unique} is out" in the "Subject" field
    And selects "High" from the "Priority" dropdown select
    And selects "Jonas Holm" in the "Assignee" field
    And clicks the "Create" button
    Then the "Lamp ${unique} is out" heading should be visible
    And the "Priority" value should have text "High"
    And the "Assignee" value should contain text "Jonas Holm"

  Scenario: Changing an issue's status
    When the user goes to "/issues/2"
    And clicks the first "Edit" link
    And selects "In Progress" in the "Status" dropdown
    And clicks the "Submit" button
    Then the user should see "Successful update."
    And the "Status" value should have text "In Progress"

  Scenario: Sorting the issues
    When the user goes to "/projects/harbour/issues"
    And clicks the "Subject" header of the "Issues" table
    Then the "Issues" table should be sorted by "Subject"
    And the "Issues" table should have the column "Assignee"
    And the "Assignee" cell in the row containing "Buoy 4" of the "Issues" table should have text "Jonas Holm"

  @german
  Scenario: Searching
    When the user enters "dredge" in the "Search" field
    And presses Enter
    Then the URL should match the pattern "/search\?.*q=dredge"
    And the user should see "Dredge the basin"
    But the user should not see "Repaint the pier"

  Scenario: Logging time
    When the user goes to "/issues/3"
    And clicks the first "Log time" link
    And enters "1.5" in the "Hours" field
    And selects "Design" in the "Activity" dropdown
    And clicks the "Create" button
    Then the user should see "Successful creation."
    And the first "Spent time" value should have text "1:30 h"

  Scenario: Adding and locking a user
    When the user clicks the "Administration" link
    And clicks the "Users" link
    And clicks the "New user" link
    And enters "u${unique}" in the "Login" field
    And enters "Imke" in the "First name" field
    And enters "Varga" in the "Last name" field
    And enters "${unique}@example.org" in the "Email" field
    And checks the "Generate password" checkbox
    And clicks the "Create" button
    And clicks the "Lock" link
    Then the "Unlock" link should be visible

  @german
  Scenario: Adding and deleting a group
    When the user goes to "/groups"
    And clicks the "New group" link
    And enters "Crew ${unique}" in the "Name" field
    And clicks the "Create" button
    Then the "Crew ${unique}" link should be visible
    When he clicks the "Delete" link in the row containing "Crew ${unique}" of the "Groups" table
    And accepts the dialog
    Then the "Crew ${unique}" link should not be visible
