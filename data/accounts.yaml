staff:
  username: kim
  password: ${secret.STAFF_PASSWORD}
  code: ${totp.STAFF_KEY}
