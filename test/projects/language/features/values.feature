Feature: Values

  Scenario: Every source
    When I fill "Search" with "${data.users.admin.email} ${data.users.admin.pin}"
    And I fill "Search" with "${env.REGION}"
    And I fill "Search" with "${secret.TOKEN}"
    And I fill "Search" with "${totp.KEY}"
    And I fill "Search" with "${unique} ${date(in 3 days, dd.MM.yyyy)} ${fake.date.soon}"
    And I fill "Search" with "${data.cities.Leeds.note}"

  Scenario: Dollars, quotes and backslashes
    Given I remember "12" as "total"
    When I fill "Search" with "$4.50 $${total} ${$}{total}"
    And I fill "Search" with "say \"hi\" C:\\temp \d"

  Scenario: What only a run can know
    When I remember the text of "Help" as "label"
    And I fill "Search" with "${label}"

  Scenario: A password is hidden, also where it is passed on
    When I unlock it with "sesame"

  Scenario Outline: A placeholder outside quotes is part of the step
    Then "Help" should <outcome>

    Examples:
      | outcome        |
      | be visible     |
      | not be enabled |
