admin: { email: admin@example.com, pin: 007 }
