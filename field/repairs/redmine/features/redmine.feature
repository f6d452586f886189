Feature: A project's issues

  Scenario: An urgent issue is created
    Given I open the "Issues" page
    When I click "New issue"
    And I fill "Subject" with "Lamp ${unique}"
    And I select "Urgent" in "Priority"
    And I click "Create"
    Then I should see "Lamp ${unique}"
    And I should see "Priority: Urgent"

  @lock:issue
  Scenario: An issue gets a note
    Given I open the "Issue" page for "2"
    When I click the first "Edit"
    And I fill "Notes" with "Tar ${unique}"
    And I click "Submit"
    Then "Notice" should have text "Successful update."
    And I should see "Tar ${unique}"

  Scenario: The list shows who does what
    Given I go to "/projects/harbour/issues?sort=id"
    Then the "Assignee" cell in the "Repaint the pier" row of "Issues" should have text "Jonas Holm"

  Scenario: No issue is closed
    Given I open the "Issues" page
    When I select "closed" in "Status"
    And I click "Apply"
    Then I should see "No data to display"

  Scenario: The list is exported
    Given I open the "Issues" page
    When I click "CSV"
    And I click "Export" in "CSV export options"
    Then the downloaded file "issues.csv" should contain "Dredge the basin"

  Scenario: Time is logged from an issue
    Given I open the "Issue" page for "1"
    When I click "Log time"
    Then the URL should be "/issues/1/time_entries/new"

  Scenario: The roadmap has the version
    Given I open the "Issues" page
    When I click "Roadmap"
    Then the URL should be "/projects/harbour/roadmap"

  Scenario: A version is planned
    Given I open the "New version" page
    When I fill "Name" with "Neap ${unique}"
    And I fill "Description" with "After ${unique}"
    And I click "Create"
    Then I should see "Neap ${unique}"
    And I should see "After ${unique}"
