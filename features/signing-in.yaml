feature: Signing in
scenarios:
  - scenario: A customer signs in
    tags: [smoke]
    steps:
      - signIn: { user: ada, password: '${secret.CUSTOMER_PASSWORD}' }
      - expectPage: Shop
      - expectText: { element: User, value: Ada }

  - scenario: Staff need a one-time password
    steps:
      - open: Login
      - fillForm:
          table:
            Username: lee
            Password: ${secret.STAFF_PASSWORD}
            Code: ${totp.LEE_KEY}
      - click: Sign in
      - click: Office
      - expectPage: Customers

  - scenario: <who> is turned away
    steps:
      - I sign in as "<user>" with "<password>"
      - '"Problem" should have text "Wrong name or password"'
    examples:
      - { who: A stranger, user: eve, password: letmein }
      - { who: A forgetful customer, user: ada, password: darjeeling }

  - scenario: Staff and customers see different things
    steps:
      - Given I am signed in as "staff"
      - When I open the "Customers" page
      - Then "User" should have text "Kim"
      - Given I am signed in as "customer"
      - When I go to "/admin/customers"
      - Then I should be on the "Login" page
      - And "User" should have text "Ada"
      - Given I am signed in as "staff"
      - Then I should be on the "Customers" page
