# Your app's address. A page's path is appended to it.
baseURL: http://localhost:3000

# To have `readthrough run` start the app too:
# webServer:
#   command: npm start
#   url: http://localhost:3000
#   reuseExistingServer: true
