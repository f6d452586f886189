# Your app's address. A page's path is appended to it.
baseURL: http://localhost:3000

# To name elements by their words and kind, as in `the "Save" button`, with no page file:
# unlistedElements: allow

# To have `readthrough run` start the app too:
# webServer:
#   command: npm start
#   url: http://localhost:3000
#   reuseExistingServer: true
