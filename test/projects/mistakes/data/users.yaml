admin: { email: admin@example.com }
