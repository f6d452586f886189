expectTimeout: 4000
use: { actionTimeout: 4000 }
variables: { PASSWORD: lighthouse-keeper-7 }
roles:
  admin:
    signIn:
      - I open the "Login" page
      - I fill "Login" with "admin"
      - I fill "Password" with "${secret.PASSWORD}"
      - I click "Login button"
      - I should see "Logged in as admin" within 20 seconds
hooks:
  - before: [I am signed in as "admin"]
