page: Login
path: /login
ready: Sign in
elements:
  Username: textbox
  Password: password
  Code: textbox
  Sign in: button
keywords:
  I sign in as {user} with {password}:
    says: Signs in as {user} with {password}
    name: signIn
    steps:
      - I open the "Login" page
      - I fill "Username" with "${user}"
      - I fill "Password" with "${password}"
      - I click "Sign in"
