expectTimeout: 3000
use: { actionTimeout: 3000 }
variables: { PASSWORD: lighthouse-keeper-7 }
roles:
  owner:
    signIn:
      - I open the "Login" page
      - I fill "Username or Email Address" with "mara"
      - I fill "Password" with "${secret.PASSWORD}"
      - I click "Sign In"
      - the URL should be "/"
hooks:
  - before: [I am signed in as "owner"]
