Feature: Shapes

  Scenario: Steps that Gherkin takes for prose
    GIVEN I open the "Login" page
    when I click "Sign in"
    Then "Sign in" should be visible

  Scenario: No steps

  Senario: Nearly a heading
    Given I open the "Login" page

  Scenario: Only a title

  Scenario Outline: A placeholder without a column
    Given I open the "<pag>" page

    Examples:
      | page  |
      | Login |

  Scenario Outline: No rows
    Given I open the "<page>" page

    Examples:
      | page |

  @retries:many
  Scenario: A tag with a wrong value
    Given I open the "Login" page
